namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Ends the browser's session and starts a clean one in its place. Commands, overwrites, hooks and handlers stay;
    /// mocks, init scripts and emulation go, and the factory's set-up is not repeated.
    /// </summary>
    /// <exception cref="SessionClosedException">The new one could not start.</exception>
    /// <example><code>await browser.ReloadSessionAsync();</code></example>
    Task ReloadSessionAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task ReloadSessionAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        browser.Session.ReloadAsync(cancellationToken);
}
