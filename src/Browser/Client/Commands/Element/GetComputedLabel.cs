namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element's accessible name.</summary>
    /// <example><code>var label = await browser.Find("#close").GetComputedLabelAsync();</code></example>
    Task<string> GetComputedLabelAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetComputedLabelAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ReadTextAsync(new Reading(Reader.Label), cancellationToken);
}
