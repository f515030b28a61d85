namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Appends text to a field or an editor in one edit, once a person could.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("textarea").AddValueAsync(" and more");</code></example>
    Task AddValueAsync(string value, CancellationToken cancellationToken = default);

    /// <summary>Appends a secret, which hooks, events, logs and errors never show.</summary>
    Task AddValueAsync(Secret value, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task AddValueAsync(ElementTarget element, TextOrSecret value, CancellationToken cancellationToken) =>
        element.EnterAsync(
            value.Text,
            new ElementAction.Append(value.Text.Length == 0 ? [] : [new InputStep.InsertText(value.Text)]),
            cancellationToken
        );
}
