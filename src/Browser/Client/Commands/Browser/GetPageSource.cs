namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the HTML of the current frame's document, as it is now.</summary>
    /// <example><code>var html = await browser.GetPageSourceAsync();</code></example>
    Task<string> GetPageSourceAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<string> GetPageSourceAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        (
            await browser
                .Session.Queries.RunAsync(Query.Root, new Operation.ReadPage(PageFact.Source), cancellationToken)
                .ConfigureAwait(false)
        ).Value.GetString()!;
}
