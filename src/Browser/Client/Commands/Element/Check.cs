namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Clicks a checkbox, a radio button or a switch unless it is checked, and waits until it is.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#terms").CheckAsync();</code></example>
    Task CheckAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task CheckAsync(ElementTarget element, CancellationToken cancellationToken) =>
        ToggleAsync(element, wanted: true, cancellationToken);

    private static async Task ToggleAsync(ElementTarget element, bool wanted, CancellationToken cancellationToken)
    {
        await element.ActAsync(new ElementAction.Toggle(wanted), cancellationToken).ConfigureAwait(false);
        await element
            .Session.Queries.RunAsync(element.Query, new Operation.Toggled(wanted), cancellationToken)
            .ConfigureAwait(false);
    }
}
