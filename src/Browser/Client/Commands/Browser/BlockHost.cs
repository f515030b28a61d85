using Nito.Disposables;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Cuts this user's connections to a host, and refuses new ones until the result is disposed.</summary>
    /// <param name="host">A name, <c>name:port</c> or an origin. In a name, <c>*</c> is anything.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    /// <exception cref="ArgumentException">It has a path, or is no host.</exception>
    /// <exception cref="UnsupportedCommandException">
    /// The session is no member of a group and lacks <see cref="RemoteOptions.CutConnectionsWhenOffline"/>, or its
    /// back end cannot do it.
    /// </exception>
    /// <example><code>await using var split = await browser.BlockHostAsync("eu.example.com");</code></example>
    Task<IAsyncDisposable> BlockHostAsync(string host, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task<IAsyncDisposable> BlockHostAsync(
        BrowserTarget browser,
        string host,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        var pattern = Drivers.Relay.HostPattern.Parse(host);
        var session = browser.Session;
        var block = NetworkControl.RequireRelay(session, "block its traffic to a host").Block(pattern);

        // A tab's link outlives the tab.
        var endWithSession = session.Lifetime.Closed.Register(block.Dispose);
        return Task.FromResult(new CollectionDisposable(block, endWithSession).ToAsyncDisposable());
    }
}
