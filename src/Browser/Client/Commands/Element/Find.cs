namespace Fluent.Browser;

internal static partial class ElementCommands
{
    /// <summary>What awaiting a chain runs.</summary>
    public static async Task<IElement> FindAsync(ElementTarget element, CancellationToken cancellationToken)
    {
        var answer = await element
            .Session.Queries.RunAsync(element.Query, new Operation.Read(Reading.Node), cancellationToken)
            .ConfigureAwait(false);
        return new ElementTarget(
            element.Client,
            element.Query.Then(new Link.Pinned(answer.Value.GetString()!)) with
            {
                Origin = answer.Place,
            }
        ).Chain;
    }
}
