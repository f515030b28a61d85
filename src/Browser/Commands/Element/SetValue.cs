namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Replaces the content of a field or an editor in one edit, once a person could. Date, time, range and colour fields take their standard format.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#name").SetValueAsync("Ann");</code></example>
    Task SetValueAsync(string value, CancellationToken cancellationToken = default);

    /// <summary>Replaces the content with a secret, which hooks, events, logs and errors never show.</summary>
    Task SetValueAsync(Secret value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SetValueAsync(ElementTarget element, TextOrSecret value, CancellationToken cancellationToken) =>
        element.EnterAsync(value.Text, new ElementAction("fill", ready => Replacement(ready, value.Text)) { Argument = value.Text }, cancellationToken);

    /// <summary>The page has selected the content, or has set a picker itself and needs no input.</summary>
    private static IReadOnlyList<InputStep> Replacement(ReadyElement ready, string text) =>
        !ready.IsGuarded ? []
        : text.Length > 0 ? [new InputStep.InsertText(text)]
        : ready.Answer.Value.IsTrue("hasContent") ? Keyboard.Press(Key.Delete) : [];
}
