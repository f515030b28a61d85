namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Deletes the current page's cookies that have these names, or all of them.</summary>
    /// <example><code>await browser.DeleteCookiesAsync(["session"]);</code></example>
    Task DeleteCookiesAsync(IEnumerable<string>? names = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task DeleteCookiesAsync(
        BrowserTarget browser,
        IEnumerable<string>? names = null,
        CancellationToken cancellationToken = default
    )
    {
        var cookies = await GetCookiesAsync(browser, cancellationToken).ConfigureAwait(false);
        await browser
            .Session.Driver.Cookies.DeleteAsync(
                browser.Session.Window,
                [.. cookies.Where(cookie => names?.Contains(cookie.Name) ?? true)],
                cancellationToken
            )
            .ConfigureAwait(false);
    }
}
