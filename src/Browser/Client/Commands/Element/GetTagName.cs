namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element's tag, in lower case for HTML.</summary>
    /// <example><code>var tag = await browser.Find("#save").GetTagNameAsync();</code></example>
    Task<string> GetTagNameAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetTagNameAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ReadTextAsync(new Reading(Reader.TagName), cancellationToken);
}
