namespace Fluent.Browser.Drivers;

// What only some protocols can do. Each holds for all of the session's windows and frames, present and future.

/// <summary>Reports the page's events to the <see cref="DriverHost"/>. Dialogs are not among them: every driver reports those.</summary>
internal interface IPageEvents
{
    /// <summary>Called when somebody listens for a kind of event, so that a costly source can wait until then. Later commands must see it switched on.</summary>
    /// <exception cref="UnsupportedCommandException">This session cannot report that kind.</exception>
    void Watch(PageEventKind kind);
}

internal enum PageEventKind
{
    /// <summary><see cref="ConsoleMessage"/>, <see cref="PageError"/> and <see cref="WindowOpened"/>.</summary>
    Page,

    /// <summary><see cref="DownloadFinished"/>.</summary>
    Downloads,

    /// <summary><see cref="NetworkRequest"/> and <see cref="NetworkResponse"/>.</summary>
    Network,

    /// <summary><see cref="WebSocketFrame"/>.</summary>
    WebSockets,
}

/// <summary>Runs scripts in the page's own world, in each new document, before the document's own.</summary>
internal interface IInitScripts
{
    /// <returns>Disposing it keeps the script out of later documents.</returns>
    Task<IAsyncDisposable> AddInitScriptAsync(string source, CancellationToken cancellationToken);
}

/// <summary>Pauses HTTP requests. Mocks, extra headers and authentication are all built on this, above the port.</summary>
internal interface INetworkInterception
{
    /// <summary>Pauses every request, with the cache off, and passes each to the handler on the thread pool.</summary>
    /// <param name="handler">Never throws. Null ends the interception.</param>
    Task InterceptAsync(Func<IPausedRequest, Task>? handler, CancellationToken cancellationToken);
}

/// <summary>A request that waits for one of Continue, Fulfill and Abort. They throw a <see cref="BrowserException"/> if the page has given up on it.</summary>
internal interface IPausedRequest
{
    /// <summary>With no secret masked.</summary>
    NetworkRequest Request { get; }

    /// <param name="headers">All the headers to send, or null to keep the request's own.</param>
    Task ContinueAsync(IReadOnlyDictionary<string, string>? headers);

    /// <summary>Gets the server's response, with its body decoded, and keeps it from the page. Fulfill or Abort follows.</summary>
    /// <returns>Null if the request failed, or was redirected and has been let go on. Nothing follows then.</returns>
    Task<MockResponse?> FetchAsync(IReadOnlyDictionary<string, string>? headers);

    Task FulfillAsync(MockResponse response);

    Task AbortAsync();
}

/// <summary>Marks a driver whose <see cref="IPausedRequest.FetchAsync"/> works.</summary>
internal interface IResponseFetching;

/// <summary>The browser's own emulation of a slow or absent network. Cutting open connections is done above the port.</summary>
internal interface INetworkThrottling
{
    Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken);
}

internal interface ICpuThrottling
{
    Task ThrottleCpuAsync(double slowdown, CancellationToken cancellationToken);
}

internal interface IEmulation
{
    /// <summary>Applies what is set, and leaves the rest as it is.</summary>
    /// <exception cref="UnsupportedCommandException">It cannot apply one of them.</exception>
    /// <exception cref="ArgumentException">The browser knows no such permission.</exception>
    Task EmulateAsync(Emulation changes, CancellationToken cancellationToken);
}

/// <summary>Asks a driver for what only some can do.</summary>
internal static class DriverFeatures
{
    /// <param name="what">Completes "… cannot".</param>
    /// <param name="able">The back ends that can.</param>
    public static T Require<T>(this IDriver driver, string what, string able = "DevTools, BiDi or Playwright")
        where T : class => driver.Feature<T>() ?? throw driver.Cannot(what, able);

    /// <inheritdoc cref="Require"/>
    public static UnsupportedCommandException Cannot(this IDriver driver, string what, string able) =>
        new($"This session, over {driver.Protocol}, cannot {what}. A session over {able} can.");
}
