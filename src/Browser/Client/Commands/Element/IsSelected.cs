namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Tells, without a wait, whether a checkbox, a radio button or an option is checked or selected.
    /// </summary>
    /// <example><code>var isSelected = await browser.Find("#terms").IsSelectedAsync();</code></example>
    Task<bool> IsSelectedAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsSelectedAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Selected, cancellationToken);
}
