namespace Fluent.Browser;

internal static partial class ListCommands
{
    /// <summary>What awaiting or enumerating a list runs.</summary>
    public static async Task<IReadOnlyList<IElement>> FindAllAsync(ListTarget list, CancellationToken cancellationToken)
    {
        var answer = await list
            .Session.Queries.RunAsync(list.Query, new Operation.PinAll(), cancellationToken)
            .ConfigureAwait(false);
        var query = list.Query with { Origin = answer.Place };
        return [.. answer.Value.EnumerateArray().Select(Pin)];

        IElement Pin(JsonElement row, int index) =>
            new ElementTarget(
                list.Client,
                query.Then(new Link.PinnedRow(row.Text("node"), index, row.GetProperty("row").GetRawText()))
            ).Chain;
    }
}
