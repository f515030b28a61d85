namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Focuses the element and presses a key or a chord, such as <c>Enter</c> or <c>Control+A</c>.</summary>
    /// <exception cref="ArgumentException">A key has no such name.</exception>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#search").PressAsync("Enter");</code></example>
    Task PressAsync(string keys, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task PressAsync(ElementTarget element, string keys, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Press(Keyboard.Chord(keys)), cancellationToken);
}
