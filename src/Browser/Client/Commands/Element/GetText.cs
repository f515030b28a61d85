namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Gives the element's text as it is rendered, trimmed, through shadow roots. It is empty for an element that is
    /// not rendered.
    /// </summary>
    /// <example><code>var heading = await browser.Find("h1").GetTextAsync();</code></example>
    Task<string> GetTextAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetTextAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ReadTextAsync(Reading.Text, cancellationToken);
}
