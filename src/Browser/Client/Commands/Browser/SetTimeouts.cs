namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Changes the session's time-outs.</summary>
    /// <example><code>await browser.SetTimeoutsAsync(new() { Wait = TimeSpan.FromSeconds(20) });</code></example>
    Task SetTimeoutsAsync(Timeouts timeouts, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task SetTimeoutsAsync(BrowserTarget browser, Timeouts timeouts, CancellationToken cancellationToken)
    {
        var current = browser.Session.Timeouts;
        current.Wait = timeouts.Wait ?? current.Wait;
        current.PageLoad = timeouts.PageLoad ?? current.PageLoad;
        current.Script = timeouts.Script ?? current.Script;
        return Task.CompletedTask;
    }
}
