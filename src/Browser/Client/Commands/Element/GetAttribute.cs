namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives an attribute as it is written in the HTML, or null if there is none.</summary>
    /// <example><code>var href = await browser.Find("a").GetAttributeAsync("href");</code></example>
    Task<string?> GetAttributeAsync(string name, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<string?> GetAttributeAsync(
        ElementTarget element,
        string name,
        CancellationToken cancellationToken
    ) =>
        (
            await element.ReadAsync(new Reading(Reader.Attribute, name), cancellationToken).ConfigureAwait(false)
        ).GetString();
}
