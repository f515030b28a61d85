namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the outer size of the window.</summary>
    /// <example><code>var (width, height) = await browser.GetWindowSizeAsync();</code></example>
    Task<WindowSize> GetWindowSizeAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<WindowSize> GetWindowSizeAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        browser.Session.Window.GetSizeAsync(cancellationToken);
}
