namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Slows this user's network, cuts it, or gives it back. Other sessions are not affected.</summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.ThrottleNetworkAsync(NetworkConditions.Offline);</code></example>
    Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task ThrottleNetworkAsync(
        BrowserTarget browser,
        NetworkConditions conditions,
        CancellationToken cancellationToken
    ) => NetworkControl.ApplyAsync(browser.Session, conditions, cancellationToken);
}
