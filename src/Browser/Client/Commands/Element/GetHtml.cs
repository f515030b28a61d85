namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element's HTML: with its own tag, or without when <paramref name="inner"/> is true.</summary>
    /// <example><code>var html = await browser.Find("#note").GetHtmlAsync(inner: true);</code></example>
    Task<string> GetHtmlAsync(bool inner = false, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetHtmlAsync(
        ElementTarget element,
        bool inner = false,
        CancellationToken cancellationToken = default
    ) => element.ReadTextAsync(new Reading(Reader.Html, inner ? "inner" : null), cancellationToken);
}
