namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Waits for a window and sends later commands to it. A handle wins over a whole title or URL, and that over a part of one.</summary>
    /// <exception cref="WaitTimeoutException">No window matched in time. The message lists those that are open.</exception>
    /// <example><code>await browser.SwitchWindowAsync("Payment");</code></example>
    Task SwitchWindowAsync(string handleOrTitleOrUrl, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task SwitchWindowAsync(BrowserTarget browser, string handleOrTitleOrUrl, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(handleOrTitleOrUrl);
        var session = browser.Session;
        var deadline = new Deadline(session.Timeouts.Wait);
        var seen = new List<string>();
        IWindow? found = null;
        if (!await Polling.UntilAsync(async () => (found = await LookAsync().ConfigureAwait(false)) is not null, deadline, cancellationToken).ConfigureAwait(false))
        {
            throw new WaitTimeoutException(session.Secrets.Mask(
                $"No window had the handle, title or URL \"{handleOrTitleOrUrl}\" within {Deadline.Describe(deadline.Limit)}. Open: {string.Join(", ", seen)}."));
        }

        await found!.BringToFrontAsync(cancellationToken).ConfigureAwait(false);
        session.Queries.Place = Place.TopOf(found);

        Task<IWindow?> LookAsync() => session.Queries.LimitAsync(Query.Root, deadline, token => FindWindowAsync(session, handleOrTitleOrUrl, seen, token), cancellationToken);
    }

    private static async Task<IWindow?> FindWindowAsync(Session session, string wanted, List<string> seen, CancellationToken cancellationToken)
    {
        seen.Clear();
        var windows = await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false);
        IWindow? partly = null;
        try
        {
            foreach (var window in windows)
            {
                if (await window.GetHandleAsync(cancellationToken).ConfigureAwait(false) == wanted)
                {
                    return window;
                }
            }

            foreach (var window in windows)
            {
                var title = (await session.Queries.ReadPageAsync(window, "title", cancellationToken).ConfigureAwait(false)).GetString()!;
                var url = (await session.Queries.ReadPageAsync(window, "url", cancellationToken).ConfigureAwait(false)).GetString()!;
                if (title == wanted || url == wanted)
                {
                    return window;
                }

                partly ??= title.Contains(wanted, StringComparison.Ordinal) || url.Contains(wanted, StringComparison.Ordinal) ? window : null;
                seen.Add($"\"{title}\" at {url}");
            }
        }
        catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
        {
            // One closed meanwhile. The next try sees those that are left.
            return null;
        }

        return partly;
    }
}
