namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the title of the window's top page.</summary>
    /// <example><code>var title = await browser.GetTitleAsync();</code></example>
    Task<string> GetTitleAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<string> GetTitleAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        (
            await browser
                .Session.Queries.ReadPageAsync(browser.Session.Window, PageFact.Title, cancellationToken)
                .ConfigureAwait(false)
        ).GetString()!;
}
