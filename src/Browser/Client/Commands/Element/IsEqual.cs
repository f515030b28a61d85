namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Tells, without a wait, whether both elements exist and are the same node.</summary>
    /// <example><code>var isFirst = await browser.Find(".active").IsEqualAsync(browser.Find("li"));</code></example>
    Task<bool> IsEqualAsync(IElement other, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<bool> IsEqualAsync(
        ElementTarget element,
        IElement other,
        CancellationToken cancellationToken
    )
    {
        var nodes = await Task.WhenAll(
                new[] { element, ElementTarget.Of(other) }.Select(each =>
                    each.Session.Queries.RunAsync(each.Query, new Operation.Test(Reading.Node), cancellationToken)
                )
            )
            .ConfigureAwait(false);
        return nodes.All(node => node.Value.ValueKind == JsonValueKind.String)
            && nodes[0].Value.GetString() == nodes[1].Value.GetString();
    }
}
