namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the URL of the window's top page.</summary>
    /// <example><code>var url = await browser.GetUrlAsync();</code></example>
    Task<string> GetUrlAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<string> GetUrlAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        (
            await browser
                .Session.Queries.ReadPageAsync(browser.Session.Window, PageFact.Url, cancellationToken)
                .ConfigureAwait(false)
        ).GetString()!;
}
