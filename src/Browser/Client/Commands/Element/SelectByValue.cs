namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Picks the option of a <c>select</c> that has this value, waiting for it.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#size").SelectByValueAsync("l");</code></example>
    Task SelectByValueAsync(string value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SelectByValueAsync(ElementTarget element, string value, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Choose(OptionKey.Value, value), cancellationToken);
}
