namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Moves the mouse onto the element, once a person could. It may be disabled.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#menu").HoverAsync();</code></example>
    Task HoverAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task HoverAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Hover(), cancellationToken);
}
