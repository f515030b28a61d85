namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Takes the option that has this value out of the selection of a multiple <c>select</c>.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#toppings").DeselectByValueAsync("Olives");</code></example>
    Task DeselectByValueAsync(string value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task DeselectByValueAsync(ElementTarget element, string value, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Choose(OptionKey.Value, value, Selected: false), cancellationToken);
}
