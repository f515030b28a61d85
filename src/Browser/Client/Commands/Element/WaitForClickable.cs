namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until the element is clickable, or with <see cref="WaitOptions.Reverse"/> until it is not.
    /// </summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>await browser.Find("#send").WaitForClickableAsync();</code></example>
    Task WaitForClickableAsync(WaitOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task WaitForClickableAsync(
        ElementTarget element,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => element.WaitForAsync(Reading.Clickable, options, cancellationToken);
}
