namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Tells, without a wait, whether the element exists and is not disabled, by its own or an ancestor's
    /// <c>disabled</c> or <c>aria-disabled</c>.
    /// </summary>
    /// <example><code>var isEnabled = await browser.Find("#send").IsEnabledAsync();</code></example>
    Task<bool> IsEnabledAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsEnabledAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Enabled, cancellationToken);
}
