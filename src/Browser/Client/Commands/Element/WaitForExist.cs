namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Waits until the element exists, or with <see cref="WaitOptions.Reverse"/> until it does not.</summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>await browser.Find(".result").WaitForExistAsync();</code></example>
    Task WaitForExistAsync(WaitOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task WaitForExistAsync(
        ElementTarget element,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => element.WaitForAsync(Reading.Existing, options, cancellationToken);
}
