namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Double-clicks the element, once a person could.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find(".cell").DoubleClickAsync();</code></example>
    Task DoubleClickAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task DoubleClickAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Click(Times: 2), cancellationToken);
}
