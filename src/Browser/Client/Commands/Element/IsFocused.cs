namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Tells, without a wait, whether the element has the focus.</summary>
    /// <example><code>var isFocused = await browser.Find("#search").IsFocusedAsync();</code></example>
    Task<bool> IsFocusedAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsFocusedAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(new Reading(Reader.Focused), cancellationToken);
}
