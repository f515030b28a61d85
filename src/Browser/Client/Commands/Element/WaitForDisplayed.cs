namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until the element is displayed, or with <see cref="WaitOptions.Reverse"/> until it is not.
    /// </summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>await browser.Find("dialog").WaitForDisplayedAsync();</code></example>
    Task WaitForDisplayedAsync(WaitOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task WaitForDisplayedAsync(
        ElementTarget element,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => element.WaitForAsync(Reading.Displayed, options, cancellationToken);
}
