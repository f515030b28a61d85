using System.Diagnostics;
using Fluent.Browser.Drivers.Relay;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Drivers;

/// <summary>What a session gives its driver: the settings, and a way to report what happens.</summary>
internal sealed class DriverHost(
    SessionOptions options,
    SessionTimeouts timeouts,
    EventHub events,
    SecretVault secrets,
    ILogger logger,
    SessionLifetime lifetime
) : IAsyncDisposable
{
    private volatile bool _isRetired;
    private DownloadStore? _downloads;
    private TaskCompletionSource _staying = NewSignal();

    public SessionOptions Options => options;

    public SessionTimeouts Timeouts => timeouts;

    public EventHub Events => events;

    public SecretVault Secrets => secrets;

    public ILogger Logger => logger;

    /// <summary>Fires when the session closes.</summary>
    public CancellationToken Closed => lifetime.Closed;

    public SessionFolder Folder { get; } = new();

    public DownloadStore Downloads =>
        LazyInitializer.EnsureInitialized(ref _downloads, () => new(options.DownloadFolder, Folder, events));

    public RawEvents RawEvents { get; } = new(events, secrets);

    public VisitedOrigins VisitedOrigins { get; } = new();

    /// <summary>Ends when a page's warning about leaving is next dismissed.</summary>
    public Task NextStay => _staying.Task;

    /// <summary>The relay, if the driver took one.</summary>
    public NetworkRelay? Relay { get; private set; }

    /// <summary>Whether a dialog that no handler answers is accepted, and not dismissed.</summary>
    public bool AcceptsDialogs { get; set; }

    /// <summary>
    /// For a local browser, as its context is created: the SOCKS5 proxy to send all of its traffic through, loopback
    /// too, or null for none.
    /// </summary>
    /// <returns>Such as <c>127.0.0.1:4321</c>.</returns>
    public string? TakeRelay(Capabilities capabilities)
    {
        // A manual proxy always goes behind the relay, so that it means the same in every browser, alone and in a
        // group.
        var proxy = ProxySettings.Of(capabilities);
        var isNeeded = proxy.Kind == ProxyKind.Manual || (options.CutConnectionsWhenOffline && !proxy.IsBrowsersOwn);
        if (!isNeeded)
        {
            return null;
        }

        Relay ??= new NetworkRelay(
            new Router(proxy, HostRules.Of(capabilities), HttpClient.DefaultProxy),
            TimeProvider.System
        );
        return Relay.Address;
    }

    /// <summary>
    /// Gives the settings by which this session may share a browser process, or null if it needs its own: a headless
    /// browser has one clipboard for each process.
    /// </summary>
    public string? SharingBy(string settings) => options.IsolateClipboard ? null : settings;

    /// <summary>Marks the driver as replaced, so that its end is not the session's.</summary>
    public void Retire() => _isRetired = true;

    /// <summary>Ends the session because the browser, its tab or the connection is gone.</summary>
    /// <param name="reason">Completes "The session is closed: …".</param>
    public void ReportLost(string reason)
    {
        if (!_isRetired)
        {
            lifetime.Close(secrets.Mask(reason));
        }
    }

    public void ReportConsole(string level, string text) => events.Post(new ConsoleMessage(level, text));

    public void ReportPageError(string message, string stack) => events.Post(new PageError(message, stack));

    public void ReportRequest(NetworkRequest request) => events.Post(request);

    public void ReportResponse(NetworkResponse response) => events.Post(response);

    public void ReportFailedRequest(NetworkRequest request, string reason) =>
        events.Post(new RequestFailed(request, reason));

    /// <summary>Bounds the reading of a response's body, and says what a browser's refusal means.</summary>
    public async Task<byte[]> ReadBodyAsync(Func<CancellationToken, Task<byte[]>> read)
    {
        var timeout = timeouts.PageLoad;
        try
        {
            return await lifetime
                .RunAsync((_, token) => Deadline.LimitAsync(timeout, read, Endless, token), 0, CancellationToken.None)
                .ConfigureAwait(false);
        }
        catch (BrowserException error) when (error is ProtocolException or DocumentGoneException)
        {
            throw new BrowserException(
                "the browser no longer has it. It keeps a body until the page is left, and none of more than "
                    + $"{NetworkResponse.LargestBody} bytes",
                secrets.Mask(error)
            );
        }

        Exception Endless() => new BrowserException($"it did not end within {Deadline.Describe(timeout)}");
    }

    public void ReportWebSocketOpened(string url) => events.Post(new WebSocketOpened(url));

    public void ReportWebSocketFrame(WebSocketFrame frame) => events.Post(frame);

    public void ReportWebSocketClosed(string url) => events.Post(new WebSocketClosed(url));

    /// <summary>Notes an event that a driver could not handle. The connection goes on.</summary>
    public void ReportUnreadable(string method, Exception error) => logger.EventUnreadable(method, error.ToString());

    /// <summary>Lets the handlers answer a dialog, and answers it if they do not.</summary>
    /// <param name="answer">Takes whether to accept, and the text for a prompt.</param>
    public Task ReportDialogAsync(DialogKind kind, string message, Func<bool, string?, Task> answer) =>
        Background.Run(async () =>
        {
            // Apart from the queue of page events, where a handler could be waiting for the page that this dialog
            // blocks.
            var dialog = new DialogOpened(kind, secrets.Mask(message), AnswerAsync);
            var handlers = Task.Run(() => events.EmitToAllAsync(dialog));
            await handlers
                .WaitAsync(new Deadline(timeouts.Wait).Limit + Deadline.Grace, lifetime.Closed)
                .IgnoringFailure();
            await dialog.AnswerByDefaultAsync(AcceptsDialogs).IgnoringFailure();

            async Task AnswerAsync(bool accept, string? text)
            {
                await answer(accept, text).ConfigureAwait(false);
                if (kind == DialogKind.BeforeUnload && !accept)
                {
                    Interlocked.Exchange(ref _staying, NewSignal()).SetResult();
                }
            }
        });

    /// <summary>Sends one protocol message, with its events and log entry.</summary>
    public async Task<T> ExchangeAsync<T>(string command, JsonNode? body, Func<Task<T>> send)
    {
        var isObserved = !EventScope.Current.IsProtocolSilent;
        if ((isObserved && events.HasListeners<ProtocolRequest>()) || logger.IsEnabled(LogLevel.Trace))
        {
            var text = Describe(body);
            logger.Sending(command, text);
            if (isObserved)
            {
                Raise(new ProtocolRequest(command, text));
            }
        }

        var started = Stopwatch.GetTimestamp();
        Exception? failure = null;
        try
        {
            return await send().ConfigureAwait(false);
        }
        catch (Exception error)
        {
            failure = error;
            throw;
        }
        finally
        {
            if (isObserved && events.HasListeners<ProtocolResponse>())
            {
                Raise(new ProtocolResponse(command, Stopwatch.GetElapsedTime(started), failure));
            }
        }
    }

    public ValueTask DisposeAsync()
    {
        Relay?.Dispose();
        return Folder.DisposeAsync();
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private void Raise(object payload)
    {
        if (EventScope.DefersHandlers)
        {
            events.Post(payload);
        }
        else
        {
            events.Emit(payload);
        }
    }

    /// <summary>
    /// A command may send its secret key by key, which no search would find, so its messages are masked whole.
    /// </summary>
    private string Describe(JsonNode? body) =>
        EventScope.Current.HoldsSecret ? Json.Quote(Secret.Mask)
        : body is null ? ""
        : secrets.Mask(Json.ToText(body));
}
