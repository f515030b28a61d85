namespace Fluent.Browser;

/// <summary>
/// One user's browser session. Disposing it ends the session, and the process with the last of its sessions.
/// </summary>
/// <remarks>
/// It may be used from several threads at once. Don't implement this interface: later versions add members to it.
/// </remarks>
public partial interface IBrowser : IQueryScope, ICommandTarget, ICommandRegistry, IEventEmitter, IAsyncDisposable
{
    /// <summary>The id that the browser or server gave this session.</summary>
    string SessionId { get; }

    /// <summary>The capabilities as they were granted.</summary>
    Capabilities Capabilities { get; }

    /// <summary>The protocol in use, which is never <see cref="AutomationProtocol.Auto"/>.</summary>
    AutomationProtocol Protocol { get; }

    /// <summary>
    /// Starts another session with the same options and factory, and its own cookies and storage. It shares this one's
    /// process where the protocol allows.
    /// </summary>
    /// <example><code>await using var second = await browser.NewSessionAsync();</code></example>
    Task<IBrowser> NewSessionAsync(CancellationToken cancellationToken = default);

    /// <summary>
    /// Builds a page object whose public virtual methods that return a task run as commands, so that hooks and
    /// overwrites see them with their steps beneath.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The class is not public, is sealed or abstract, or has no constructor without parameters.
    /// </exception>
    TPage Page<TPage>()
        where TPage : PageObject;
}
