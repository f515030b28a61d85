namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Picks the option of a <c>select</c> that has this text, waiting for it. In a multiple <c>select</c> it adds to
    /// the selection.
    /// </summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#size").SelectByTextAsync("Large");</code></example>
    Task SelectByTextAsync(string text, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SelectByTextAsync(ElementTarget element, string text, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Choose(OptionKey.Text, text), cancellationToken);
}
