namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Replaces the content of a field or an editor, once a person could: a field in one edit, and an editor with a
    /// paragraph for each line. Date, time, range and colour fields take their standard format.
    /// </summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#name").SetValueAsync("Ann");</code></example>
    Task SetValueAsync(string value, CancellationToken cancellationToken = default);

    /// <summary>Replaces the content with a secret, which hooks, events, logs and errors never show.</summary>
    Task SetValueAsync(Secret value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SetValueAsync(ElementTarget element, TextOrSecret value, CancellationToken cancellationToken) =>
        element.EnterAsync(value.Text, new ElementAction.Fill(value.Text), cancellationToken);
}
