namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Tells, without a wait, whether the element exists, has a size, and is neither hidden nor fully transparent. It
    /// may be scrolled out of view.
    /// </summary>
    /// <example><code>var isDisplayed = await browser.Find("#banner").IsDisplayedAsync();</code></example>
    Task<bool> IsDisplayedAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsDisplayedAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Displayed, cancellationToken);
}
