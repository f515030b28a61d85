namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the computed value of a CSS property.</summary>
    /// <example><code>var colour = await browser.Find("h1").GetCssPropertyAsync("background-color");</code></example>
    Task<string> GetCssPropertyAsync(string name, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetCssPropertyAsync(
        ElementTarget element,
        string name,
        CancellationToken cancellationToken
    ) => element.ReadTextAsync(new Reading(Reader.Css, name), cancellationToken);
}
