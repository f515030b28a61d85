namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Taps the element with a finger, once a person could.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#menu").TapAsync();</code></example>
    Task TapAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task TapAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Tap(), cancellationToken);
}
