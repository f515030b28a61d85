namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Clicks a checkbox or a switch if it is checked, and waits until it is not.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#newsletter").UncheckAsync();</code></example>
    Task UncheckAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task UncheckAsync(ElementTarget element, CancellationToken cancellationToken) =>
        ToggleAsync(element, wanted: false, cancellationToken);
}
