namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Tells, without a wait, whether a click would reach the element: it is displayed, enabled and, once scrolled to,
    /// uncovered.
    /// </summary>
    /// <example><code>var isClickable = await browser.Find("#send").IsClickableAsync();</code></example>
    Task<bool> IsClickableAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsClickableAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Clickable, cancellationToken);
}
