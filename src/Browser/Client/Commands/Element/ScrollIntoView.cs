namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Scrolls the page, and every box and frame around the element, until it is in the middle.</summary>
    /// <example><code>await browser.Find("footer").ScrollIntoViewAsync();</code></example>
    Task ScrollIntoViewAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static async Task ScrollIntoViewAsync(ElementTarget element, CancellationToken cancellationToken)
    {
        var scroll = new Operation.ScrollIntoView();
        var answer = await element
            .Session.Queries.RunAsync(element.Query, scroll, cancellationToken)
            .ConfigureAwait(false);

        // A frame from another site scrolls its parent only later, if at all.
        foreach (var hop in answer.Hops)
        {
            await hop.AskAsync(new Operation.ScrollIntoView(Least: true), cancellationToken).ConfigureAwait(false);
        }
    }
}
