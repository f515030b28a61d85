namespace Fluent.Browser;

public partial interface IElementListChain
{
    /// <summary>Gives the number of elements that are there now.</summary>
    /// <example><code>var rows = await browser.FindAll("tr").CountAsync();</code></example>
    Task<int> CountAsync(CancellationToken cancellationToken = default);
}

internal static partial class ListCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<int> CountAsync(ListTarget list, CancellationToken cancellationToken) =>
        (
            await list
                .Session.Queries.RunAsync(list.Query, new Operation.Count(), cancellationToken)
                .ConfigureAwait(false)
        ).Value.GetInt32();
}
