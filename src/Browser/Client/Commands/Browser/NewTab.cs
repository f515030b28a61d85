namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Opens a blank tab of the same user, as a browser of its own, so that both can act at once or join a group. They
    /// share cookies, storage, mocks and the network. Disposing it closes the tab alone.
    /// </summary>
    /// <example><code>await using var tab = await browser.NewTabAsync();</code></example>
    Task<IBrowser> NewTabAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<IBrowser> NewTabAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        browser.Client.AdoptTab(
            await PageLoads.OpenWindowAsync(browser.Session, cancellationToken, isApart: true).ConfigureAwait(false)
        );
}
