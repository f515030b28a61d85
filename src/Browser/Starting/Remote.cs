using Fluent.Browser.Starting;

namespace Fluent.Browser;

/// <summary>Starts browser sessions.</summary>
public static class Remote
{
    /// <summary>Starts a session with its own cookies and storage. Sessions with the same launch settings share a process.</summary>
    /// <param name="capabilities">Which browser, and how. By default the best one installed, headless.</param>
    /// <param name="options">How to talk to it.</param>
    /// <exception cref="SessionStartException">It could not be started. No process or folder is left behind.</exception>
    /// <example><code>await using var chrome = await Remote.StartAsync(Capabilities.Chrome(headless: false));</code></example>
    public static Task<IBrowser> StartAsync(Capabilities? capabilities = null, RemoteOptions? options = null, CancellationToken cancellationToken = default) =>
        Session.StartAsync(options ?? new RemoteOptions(), (host, token) => BackEnds.StartAsync(capabilities, host, token), cancellationToken);
}
