namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Tells, without a wait, whether any part of the element is displayed inside the viewport of its frame.
    /// </summary>
    /// <example><code>var isInViewport = await browser.Find("footer").IsInViewportAsync();</code></example>
    Task<bool> IsInViewportAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsInViewportAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(new Reading(Reader.InViewport), cancellationToken);
}
