namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the handle of the window that commands go to.</summary>
    /// <example><code>var shop = await browser.GetWindowHandleAsync();</code></example>
    Task<string> GetWindowHandleAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetWindowHandleAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        browser.Session.Window.GetHandleAsync(cancellationToken).AsTask();
}
