namespace Fluent.Browser;

internal static partial class ListCommands
{
    /// <summary>What awaiting or enumerating a list runs.</summary>
    public static async Task<IReadOnlyList<IElement>> FindAllAsync(ListTarget list, CancellationToken cancellationToken)
    {
        var answer = await list.Session.Queries.RunAsync(list.Query, new Operation("pinAll"), cancellationToken).ConfigureAwait(false);
        var query = list.Query with { Origin = answer.Place };
        return [.. answer.Value.EnumerateArray().Select(row => new ElementTarget(list.Session, query.Then(Link.PinRow(row.Text("node"), row.GetProperty("row")))).Chain)];
    }
}
