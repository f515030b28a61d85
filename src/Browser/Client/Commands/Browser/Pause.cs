namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Does nothing for a while. It is for debugging: in a test, wait for what you need.</summary>
    /// <example><code>await browser.PauseAsync(TimeSpan.FromSeconds(2));</code></example>
    Task PauseAsync(TimeSpan duration, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task PauseAsync(BrowserTarget browser, TimeSpan duration, CancellationToken cancellationToken) =>
        Task.Delay(Deadline.Checked(duration), cancellationToken);
}
