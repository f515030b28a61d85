namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Scrolls a list that draws only the rows in view until a row is in it, and then to that row. It goes down from
    /// where the list is, and on from its top. A long list may need <see cref="WithTimeout"/>.
    /// </summary>
    /// <exception cref="ElementNotFoundException">No such row came in time.</exception>
    /// <example><code>await browser.Find("#orders").ScrollToRowAsync("td=Order 731");</code></example>
    Task ScrollToRowAsync(Selector row, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task ScrollToRowAsync(ElementTarget element, Selector row, CancellationToken cancellationToken)
    {
        var queries = element.Session.Queries;
        var wanted = new ElementTarget(element.Client, element.Query.Find(row));
        var deadline = new Deadline(element.Timeout);
        var hasReachedEnd = false;
        while (!await wanted.IsAsync(Reading.Existing, cancellationToken).ConfigureAwait(false))
        {
            if (deadline.HasExpired)
            {
                var progress = hasReachedEnd ? "" : ", and had not reached its end. WithTimeout can allow it longer";
                throw new ElementNotFoundException(
                    $"{wanted} was not found, though the list was scrolled for {Deadline.Describe(deadline.Limit)}{progress}.\n"
                        + await queries.ExplainAsync(wanted.Query, cancellationToken).ConfigureAwait(false)
                );
            }

            var scrolled = await queries
                .RunAsync(element.Query, new Operation.ScrollOn(), deadline, cancellationToken)
                .ConfigureAwait(false);
            hasReachedEnd |= scrolled.Value.GetBoolean();
        }

        await ScrollIntoViewAsync(wanted, cancellationToken).ConfigureAwait(false);
    }
}
