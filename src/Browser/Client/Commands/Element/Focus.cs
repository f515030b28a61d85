namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element the focus, once it is displayed and enabled.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#search").FocusAsync();</code></example>
    Task FocusAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task FocusAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Press([]), cancellationToken);
}
