using System.Runtime.CompilerServices;
using System.Text.Unicode;
using Nito.Disposables;

namespace Fluent.Browser.Playwright;

/// <summary>
/// Passes a context's events on to the session, until it is disposed. Its handlers run on Playwright's reading thread,
/// and must not block.
/// </summary>
internal sealed class PlaywrightEvents : IPageEvents, IDisposable
{
    private readonly CollectionDisposable _subscriptions = new();

    // So that a response names the very request that was reported.
    private readonly ConditionalWeakTable<IRequest, NetworkRequest> _requests = [];
    private readonly PlaywrightDriver _driver;
    private Task _reported = Task.CompletedTask;

    public PlaywrightEvents(PlaywrightDriver driver)
    {
        _driver = driver;
        var context = driver.Context;
        var navigations = driver.Navigations;
        On<IBrowserContext>(
            h => context.Close += h,
            h => context.Close -= h,
            _ => Host.ReportLost("the browser crashed or exited, or its Playwright context was closed")
        );
        On<IPage>(h => context.Page += h, h => context.Page -= h, page => driver.WindowOf(page));
        On<IPage>(h => context.PageClose += h, h => context.PageClose -= h, navigations.EndAll);
        On<NativeFrame>(h => context.FrameNavigated += h, h => context.FrameNavigated -= h, OnNavigated);
        On<NativeFrame>(h => context.FrameDetached += h, h => context.FrameDetached -= h, navigations.End);
        On<IRequest>(h => context.RequestFailed += h, h => context.RequestFailed -= h, OnFailed);
        On<IRequest>(h => context.Request += h, h => context.Request -= h, OnRequest);
        On<IResponse>(h => context.Response += h, h => context.Response -= h, OnResponse);
        On<IConsoleMessage>(h => context.Console += h, h => context.Console -= h, OnConsole);
        On<IWebError>(
            h => context.WebError += h,
            h => context.WebError -= h,
            error => Host.ReportPageError(error.Error.Split("\n    at ")[0], PageStacks.InDescription(error.Error))
        );
        On<IDialog>(h => context.Dialog += h, h => context.Dialog -= h, OnDialog);
        On<IDownload>(
            h => context.Download += h,
            h => context.Download -= h,
            download => Background.Run(() => SaveAsync(download))
        );
    }

    private DriverHost Host => _driver.Host;

    public void Watch(PageEventKind kind)
    {
        // Every kind is always on: navigations are followed by their requests.
    }

    /// <param name="isNews">False for a window that the session starts with.</param>
    public void Listen(PlaywrightWindow window, bool isNews)
    {
        var page = window.Page;
        On<IPage>(h => page.Crash += h, h => page.Crash -= h, _ => Host.ReportLost("its tab crashed"));
        On<IWebSocket>(h => page.WebSocket += h, h => page.WebSocket -= h, OnSocket);
        if (isNews)
        {
            Host.Events.Post(new WindowOpened(window.Handle));
        }
    }

    public Task UntilReportedAsync() => _reported;

    public void Dispose() => _subscriptions.Dispose();

    private void On<T>(Action<EventHandler<T>> add, Action<EventHandler<T>> remove, Action<T> handle)
    {
        EventHandler<T> handler = (_, payload) => handle(payload);
        add(handler);
        _subscriptions.Add(Disposable.Create(() => remove(handler)));
    }

    /// <summary>
    /// Playwright gives every frame both as text and as bytes, and forgets which it was. Binary protocols tend to start
    /// with a small number, which no text does.
    /// </summary>
    private static bool IsBinary(IWebSocketFrame frame) =>
        frame.Binary is [< (byte)'\t', ..] || !Utf8.IsValid(frame.Binary);

    private void OnSocket(IWebSocket socket)
    {
        Host.ReportWebSocketOpened(socket.Url);
        socket.FrameSent += (_, frame) => Report(frame, isSent: true);
        socket.FrameReceived += (_, frame) => Report(frame, isSent: false);
        socket.Close += (_, _) => Host.ReportWebSocketClosed(socket.Url);

        void Report(IWebSocketFrame frame, bool isSent) =>
            Host.ReportWebSocketFrame(
                IsBinary(frame)
                    ? new(socket.Url, isSent, frame.Binary ?? [])
                    : new(socket.Url, isSent, frame.Text ?? "")
            );
    }

    private void OnNavigated(NativeFrame frame)
    {
        _driver.Navigations.End(frame);
        if (frame.ParentFrame is null)
        {
            Host.VisitedOrigins.Add(frame.Url);
        }
    }

    private void OnRequest(IRequest request)
    {
        _driver.Navigations.OnRequest(request);
        if (Host.Events.HasListeners<NetworkRequest>())
        {
            Host.ReportRequest(_requests.GetOrAdd(request, PlaywrightNetwork.Read));
        }
    }

    private void OnResponse(IResponse response)
    {
        if (Host.Events.HasListeners<NetworkResponse>())
        {
            _reported = ReportAfterAsync(_reported, response);
        }
    }

    /// <summary>Playwright leaves cookies out of a response's headers, and takes a call to give them.</summary>
    private async Task ReportAfterAsync(Task earlier, IResponse response)
    {
        var request = _requests.GetOrAdd(response.Request, PlaywrightNetwork.Read);
        var asking = response.HeaderValuesAsync("set-cookie");
        asking.IgnoreFailure();
        await Task.WhenAll(earlier, asking.WaitAsync(Deadline.Grace)).IgnoringFailure();
        var cookies =
            asking.IsCompletedSuccessfully && !response.Headers.ContainsKey("set-cookie") ? asking.Result : [];
        var headers = response.Headers.Concat(cookies.Select(cookie => KeyValuePair.Create("set-cookie", cookie)));
        Host.ReportResponse(
            new(request, response.Status, headers, () =>
                Host.ReadBodyAsync(token =>
                    Host.CallAsync("Response.body", request.Url, () => ReadBodyAsync(response), token)
                )
            )
        );
    }

    /// <summary>Playwright gives an empty body for one that the page took as a blob.</summary>
    private async Task<byte[]> ReadBodyAsync(IResponse response)
    {
        // An empty one may still have had a last chunk, and a compressor's header.
        var overhead = response.Headers.ContainsKey("content-encoding") ? 32 : 5;
        var body = await response.BodyAsync().ConfigureAwait(false);
        var isLost =
            body.Length == 0 && (await response.Request.SizesAsync().ConfigureAwait(false)).ResponseBodySize > overhead;
        if (isLost)
        {
            throw new BrowserException("the browser did not keep it");
        }

        var isAsSent = response.Headers.GetValueOrDefault("content-length") == $"{body.Length}";
        var isChromium =
            _driver.Capabilities.Family is BrowserFamily.Unspecified or BrowserFamily.Chrome or BrowserFamily.Edge;
        return isAsSent || !isChromium
            ? body
            : ChromiumText.Restore(body, response.Headers.GetValueOrDefault("content-type"));
    }

    private void OnFailed(IRequest request)
    {
        _driver.Navigations.OnFailed(request);
        if (Host.Events.HasListeners<RequestFailed>())
        {
            Host.ReportFailedRequest(_requests.GetOrAdd(request, PlaywrightNetwork.Read), request.Failure ?? "");
        }
    }

    private void OnConsole(IConsoleMessage message)
    {
        // One with no arguments is the browser's own remark, such as on a failed request.
        if (message.Args.Count > 0)
        {
            Host.ReportConsole(
                message.Type switch
                {
                    "error" or "assert" => "error",
                    "warning" => "warn",
                    "debug" or "trace" => "debug",
                    _ => "info",
                },
                message.Text
            );
        }
    }

    private void OnDialog(IDialog dialog) =>
        Host.ReportDialogAsync(
            Enum.TryParse<DialogKind>(dialog.Type, ignoreCase: true, out var kind) ? kind : DialogKind.Unknown,
            dialog.Message,
            (accept, text) =>
                accept
                    ? Host.CallAsync(
                        "Dialog.accept",
                        text,
                        () => dialog.AcceptAsync(text ?? dialog.DefaultValue),
                        CancellationToken.None
                    )
                    : Host.CallAsync("Dialog.dismiss", null, dialog.DismissAsync, CancellationToken.None)
        );

    private async Task SaveAsync(IDownload download)
    {
        _driver.Navigations.End(download.Page.MainFrame);
        try
        {
            // It may take longer than one message is allowed.
            await download.FailureAsync().ConfigureAwait(false);
            var path = Path.Combine(Host.Downloads.StagingFolder, Guid.NewGuid().ToString("N"));
            await Host.CallAsync("Download.saveAs", path, () => download.SaveAsAsync(path), CancellationToken.None)
                .ConfigureAwait(false);
            Host.Downloads.Complete(path, download.SuggestedFilename);
        }
        catch (Exception error) when (error is BrowserException or PlaywrightException)
        {
            Host.Downloads.Fail(download.SuggestedFilename, "it broke off");
        }
    }
}
