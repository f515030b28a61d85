namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Picks the option of a <c>select</c> whose attribute has this value, waiting for it.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#size").SelectByAttributeAsync("data-sku", "L-42");</code></example>
    Task SelectByAttributeAsync(string name, string value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SelectByAttributeAsync(
        ElementTarget element,
        string name,
        string value,
        CancellationToken cancellationToken
    ) => element.ActAsync(new ElementAction.Choose(OptionKey.Attribute, value, name), cancellationToken);
}
