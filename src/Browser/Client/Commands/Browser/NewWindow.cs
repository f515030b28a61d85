namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Opens a window, switches to it, loads a URL if one is given, and gives its handle.</summary>
    /// <example><code>var help = await browser.NewWindowAsync("/help");</code></example>
    Task<string> NewWindowAsync(string? url = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static async Task<string> NewWindowAsync(
        BrowserTarget browser,
        string? url = null,
        CancellationToken cancellationToken = default
    )
    {
        var session = browser.Session;
        var address = url is null ? null : PageLoads.Resolve(session, url);
        var before = session.Place;
        var window = await PageLoads.OpenWindowAsync(session, cancellationToken).ConfigureAwait(false);
        session.Place = Place.TopOf(window);
        try
        {
            if (address is not null)
            {
                await PageLoads
                    .ToAsync(session, window, address, NavigationStage.Load, cancellationToken)
                    .ConfigureAwait(false);
            }

            cancellationToken.ThrowIfCancellationRequested();
        }
        catch (OperationCanceledException)
        {
            session.Place = before;
            await Undo.BrieflyAsync(window.CloseAsync(session.Lifetime.Closed)).ConfigureAwait(false);
            throw;
        }

        return await window.GetHandleAsync(session.Lifetime.Closed).ConfigureAwait(false);
    }
}
