namespace Fluent.Browser.Port;

/// <summary>
/// The port between commands and a protocol: one session. Deadlines, retries and the meaning of a chain are above it.
/// What only some protocols can do is a separate interface, reached through <see cref="Feature{T}"/>.
/// </summary>
internal interface IDriver : IAsyncDisposable
{
    string SessionId { get; }

    Capabilities Capabilities { get; }

    AutomationProtocol Protocol { get; }

    /// <summary>How long one wait in the page may last: short where it holds up the session's other commands.</summary>
    TimeSpan LongestWait { get; }

    /// <summary>The window that the session started with.</summary>
    IWindow FirstWindow { get; }

    ICookieJar Cookies { get; }

    /// <summary>The open windows, oldest first.</summary>
    Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken);

    /// <summary>Opens a blank window.</summary>
    Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken);

    /// <summary>Opens a blank window that is no tab beside another, so that either can be hidden alone.</summary>
    Task<IWindow> OpenWindowApartAsync(CancellationToken cancellationToken) => OpenWindowAsync(cancellationToken);

    /// <summary>An optional ability, or null where this session lacks it.</summary>
    T? Feature<T>()
        where T : class => this as T;
}
