namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the handles of the session's windows, oldest first.</summary>
    /// <example><code>var handles = await browser.GetWindowHandlesAsync();</code></example>
    Task<IReadOnlyList<string>> GetWindowHandlesAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<IReadOnlyList<string>> GetWindowHandlesAsync(
        BrowserTarget browser,
        CancellationToken cancellationToken
    )
    {
        var windows = await browser.Session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false);
        return await Task.WhenAll(windows.Select(window => window.GetHandleAsync(cancellationToken).AsTask()))
            .ConfigureAwait(false);
    }
}
