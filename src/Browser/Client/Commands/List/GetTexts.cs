namespace Fluent.Browser;

public partial interface IElementListChain
{
    /// <summary>Gives the rendered text of each element that is there now, in one round trip.</summary>
    /// <example><code>var names = await browser.FindAll(".name").GetTextsAsync();</code></example>
    Task<IReadOnlyList<string>> GetTextsAsync(CancellationToken cancellationToken = default);
}

internal static partial class ListCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<IReadOnlyList<string>> GetTextsAsync(ListTarget list, CancellationToken cancellationToken)
    {
        var answer = await list
            .Session.Queries.RunAsync(list.Query, new Operation.ReadAll(Reading.Text), cancellationToken)
            .ConfigureAwait(false);
        return [.. answer.Value.EnumerateArray().Select(text => text.GetString()!)];
    }
}
