namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element's ARIA role, explicit or implicit, or <c>generic</c> if it has none.</summary>
    /// <example><code>var role = await browser.Find("#save").GetComputedRoleAsync();</code></example>
    Task<string> GetComputedRoleAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetComputedRoleAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ReadTextAsync(new Reading(Reader.Role), cancellationToken);
}
