namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Empties a field or an editor, once a person could.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#search").ClearValueAsync();</code></example>
    Task ClearValueAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task ClearValueAsync(ElementTarget element, CancellationToken cancellationToken) =>
        SetValueAsync(element, "", cancellationToken);
}
