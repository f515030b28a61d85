namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Starts listening, runs <paramref name="trigger"/>, and gives the first response to a request that matches.
    /// </summary>
    /// <exception cref="WaitTimeoutException">
    /// None came within the wait time-out, counted from the end of the trigger. The message lists the requests seen.
    /// </exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// var saved = await browser.WaitForResponseAsync("**/orders", () => browser.Find("button=Save").ClickAsync());
    /// </code></example>
    Task<NetworkResponse> WaitForResponseAsync(
        RequestFilter request,
        Func<Task> trigger,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<NetworkResponse> WaitForResponseAsync(
        BrowserTarget browser,
        RequestFilter request,
        Func<Task> trigger,
        CancellationToken cancellationToken
    )
    {
        using var wait = new ResponseWait(browser.Session, request);
        await browser.Session.UntilWatchingAsync(cancellationToken).ConfigureAwait(false);
        await trigger().ConfigureAwait(false);
        return await wait.WaitAsync(cancellationToken).ConfigureAwait(false);
    }
}
