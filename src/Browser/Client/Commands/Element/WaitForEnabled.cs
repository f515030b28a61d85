namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until the element is enabled, or with <see cref="WaitOptions.Reverse"/> until it is not.
    /// </summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>await browser.Find("#send").WaitForEnabledAsync();</code></example>
    Task WaitForEnabledAsync(WaitOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task WaitForEnabledAsync(
        ElementTarget element,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => element.WaitForAsync(Reading.Enabled, options, cancellationToken);
}
