namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Appends text key by key, with real key events. A line break is Enter, and nothing else is taken for a key's
    /// name.
    /// </summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#search").TypeAsync("lamp");</code></example>
    Task TypeAsync(string text, CancellationToken cancellationToken = default);

    /// <summary>Types a secret, which hooks, events, logs and errors never show.</summary>
    Task TypeAsync(Secret text, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task TypeAsync(ElementTarget element, TextOrSecret text, CancellationToken cancellationToken) =>
        element.EnterAsync(text.Text, new ElementAction.Append(Keyboard.Type(text.Text)), cancellationToken);
}
