namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Empties the selection of a multiple <c>select</c>, but for options that are disabled.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#toppings").DeselectAllAsync();</code></example>
    Task DeselectAllAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task DeselectAllAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Choose(OptionKey.All, "", Selected: false), cancellationToken);
}
