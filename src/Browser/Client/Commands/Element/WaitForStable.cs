namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Waits until the element is still, or with <see cref="WaitOptions.Reverse"/> until it is not.</summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>await browser.Find("dialog").WaitForStableAsync();</code></example>
    Task WaitForStableAsync(WaitOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task WaitForStableAsync(
        ElementTarget element,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => element.WaitForAsync(Reading.Stable, options, cancellationToken);
}
