namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Waits for a window and sends later commands to it. A handle wins over a whole title or URL, and that over a part
    /// of one.
    /// </summary>
    /// <exception cref="WaitTimeoutException">
    /// No window matched in time. The message lists those that are open.
    /// </exception>
    /// <example><code>await browser.SwitchWindowAsync("Payment");</code></example>
    Task SwitchWindowAsync(string handleOrTitleOrUrl, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static async Task SwitchWindowAsync(
        BrowserTarget browser,
        string handleOrTitleOrUrl,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(handleOrTitleOrUrl);
        var session = browser.Session;
        var deadline = new Deadline(session.Timeouts.Wait);
        var seen = new List<string>();
        IWindow? found = null;
        var retry = new Retry(deadline);
        while (found is null && await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            var attempt = new Attempt(Query.Root, session.Place, deadline);
            found = await attempt
                .LimitAsync(token => FindWindowAsync(session, handleOrTitleOrUrl, seen, token), cancellationToken)
                .ConfigureAwait(false);
        }

        if (found is null)
        {
            throw new WaitTimeoutException(
                $"No window had the handle, title or URL \"{handleOrTitleOrUrl}\" within "
                    + $"{Deadline.Describe(deadline.Limit)}. Open: {string.Join(", ", seen)}."
            );
        }

        await found.BringToFrontAsync(cancellationToken).ConfigureAwait(false);
        session.Place = Place.TopOf(found);
    }

    private static async Task<IWindow?> FindWindowAsync(
        Session session,
        string wanted,
        List<string> seen,
        CancellationToken cancellationToken
    )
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
                var title = (
                    await session.Queries.ReadPageAsync(window, PageFact.Title, cancellationToken).ConfigureAwait(false)
                ).GetString()!;
                var url = (
                    await session.Queries.ReadPageAsync(window, PageFact.Url, cancellationToken).ConfigureAwait(false)
                ).GetString()!;
                if (title == wanted || url == wanted)
                {
                    return window;
                }

                partly ??=
                    title.Contains(wanted, StringComparison.Ordinal) || url.Contains(wanted, StringComparison.Ordinal)
                        ? window
                        : null;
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
