namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Asks a condition again and again until it holds. A wait that times out inside it counts as a no; any other
    /// failure ends the wait.
    /// </summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>
    /// await browser.WaitUntilAsync(
    ///     async () => await browser.GetTitleAsync() == "Inbox", new() { Message = "no inbox" });
    /// </code></example>
    Task WaitUntilAsync(
        Func<Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    public static Task WaitUntilAsync(
        BrowserTarget browser,
        Func<Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Conditions.WaitAsync(condition, options, browser.Session.Timeouts.Wait, cancellationToken);
}
