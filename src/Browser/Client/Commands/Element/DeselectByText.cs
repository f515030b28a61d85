namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Takes the option that has this text out of the selection of a multiple <c>select</c>.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#toppings").DeselectByTextAsync("Olives");</code></example>
    Task DeselectByTextAsync(string text, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task DeselectByTextAsync(ElementTarget element, string text, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Choose(OptionKey.Text, text, Selected: false), cancellationToken);
}
