namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives its accessible description, which is empty if it has none.</summary>
    /// <example><code>var hint = await browser.Find("#password").GetComputedDescriptionAsync();</code></example>
    Task<string> GetComputedDescriptionAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads | CommandTraits.Yields)]
    public static Task<string> GetComputedDescriptionAsync(
        ElementTarget element,
        CancellationToken cancellationToken
    ) => element.ReadTextAsync(new Reading(Reader.Description), cancellationToken);
}
