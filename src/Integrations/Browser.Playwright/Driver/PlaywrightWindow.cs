using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Playwright;

/// <summary>A page. Playwright knows no window around it, so a window's size is its viewport's.</summary>
internal sealed class PlaywrightWindow : IWindow
{
    private const float NoTimeout = PlaywrightCalls.NoTimeout;

    private readonly PlaywrightInput _input;
    private Task<byte[]> _lastPicture = Task.FromResult<byte[]>([]);

    public PlaywrightWindow(PlaywrightDriver driver, IPage page)
    {
        Driver = driver;
        Page = page;
        Top = new PlaywrightFrame(this, page.MainFrame);
        _input = new PlaywrightInput(this);
    }

    public PlaywrightDriver Driver { get; }

    public IPage Page { get; }

    public IFrame Top { get; }

    public string Handle { get; } = Guid.NewGuid().ToString("N");

    public bool HasQuickInput => true;

    /// <summary>Ends when the session's settings have reached it.</summary>
    public Task Ready { get; set; } = Task.CompletedTask;

    public ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) =>
        Page.IsClosed ? throw ProtocolException.WindowClosed() : new(Handle);

    public Task NavigateAsync(string url, CancellationToken cancellationToken) =>
        NavigateUntilAsync(url, NavigationStage.Load, cancellationToken);

    public Task NavigateUntilAsync(string url, NavigationStage stage, CancellationToken cancellationToken)
    {
        var options = new PageGotoOptions
        {
            Timeout = NoTimeout,
            WaitUntil = stage switch
            {
                NavigationStage.Commit => WaitUntilState.Commit,
                NavigationStage.DomContentLoaded => WaitUntilState.DOMContentLoaded,
                _ => WaitUntilState.Load,
            },
        };
        return LoadAsync("Page.goto", url, () => Page.GotoAsync(url, options), cancellationToken);
    }

    public Task ReloadAsync(CancellationToken cancellationToken) =>
        LoadAsync("Page.reload", null, () => Page.ReloadAsync(new() { Timeout = NoTimeout }), cancellationToken);

    public async Task TraverseHistoryAsync(int step, CancellationToken cancellationToken)
    {
        await Driver.Navigations.UntilSettledAsync(Page.MainFrame, cancellationToken).ConfigureAwait(false);
        await (
            step < 0
                ? LoadAsync(
                    "Page.goBack",
                    null,
                    () => Page.GoBackAsync(new() { Timeout = NoTimeout }),
                    cancellationToken
                )
                : LoadAsync(
                    "Page.goForward",
                    null,
                    () => Page.GoForwardAsync(new() { Timeout = NoTimeout }),
                    cancellationToken
                )
        ).ConfigureAwait(false);
    }

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        Page.IsClosed ? throw ProtocolException.WindowClosed() : _input.SendAsync(steps, cancellationToken);

    public async Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken)
    {
        var options = new PageScreenshotOptions
        {
            FullPage = area is not null,
            Clip = area is { } clip
                ? new()
                {
                    X = (float)clip.X,
                    Y = (float)clip.Y,
                    Width = (float)clip.Width,
                    Height = (float)clip.Height,
                }
                : null,
            Caret = ScreenshotCaret.Initial,
            Timeout = NoTimeout,
        };
        var tries = 0;
        var picture = await Redrawing
            .AcrossDocumentsAsync(DrawAsync, NextDocumentAsync, cancellationToken)
            .ConfigureAwait(false);
        if (tries > 1)
        {
            // Last, since this resizes the page, and a try that was given up may have gone on inside Playwright.
            await Driver.Emulation.RestoreScreenAsync(this, cancellationToken).ConfigureAwait(false);
        }

        return picture;

        async Task<byte[]> DrawAsync(CancellationToken token)
        {
            tries++;
            await Driver.Navigations.UntilSettledAsync(Page.MainFrame, token).ConfigureAwait(false);

            // Playwright takes pictures in turn, so one that a navigation has left hanging would hold up this one.
            if (!_lastPicture.IsCompleted && Driver.DevTools is { } devTools)
            {
                return await DevToolsCapture
                    .TakeAsync(
                        (method, parameters, wait) => devTools.SendAsync(this, method, parameters ?? [], wait),
                        area,
                        token
                    )
                    .ConfigureAwait(false);
            }

            return await CallAsync("Page.screenshot", null, () => _lastPicture = Page.ScreenshotAsync(options), token)
                .ConfigureAwait(false);
        }
    }

    public async Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken)
    {
        if (!Page.IsClosed && Page.ViewportSize is { } viewport)
        {
            return new WindowSize(viewport.Width, viewport.Height);
        }

        var size = await CallAsync(
                "Page.evaluate",
                null,
                () => Page.EvaluateAsync<int[]>("[outerWidth, outerHeight]"),
                cancellationToken
            )
            .ConfigureAwait(false);
        return new WindowSize(size[0], size[1]);
    }

    public Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken) =>
        SetViewportAsync(size.Width, size.Height, cancellationToken);

    public async Task SetViewportAsync(int width, int height, CancellationToken cancellationToken)
    {
        await Ready.WaitAsync(cancellationToken).IgnoringFailure();
        await Driver.Emulation.ResizeAsync(this, width, height, cancellationToken).ConfigureAwait(false);
    }

    public async Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken)
    {
        if (Driver.DevTools is null)
        {
            throw Driver.Cannot("print, which Playwright does in Chromium only", "DevTools or BiDi");
        }

        var margin = Centimetres(options.Margin);
        var pdf = new PagePdfOptions
        {
            Width = Centimetres(options.PaperWidth),
            Height = Centimetres(options.PaperHeight),
            Margin = new()
            {
                Top = margin,
                Right = margin,
                Bottom = margin,
                Left = margin,
            },
            Landscape = options.Landscape,
            PrintBackground = options.Background,
        };
        await Driver.Navigations.UntilSettledAsync(Page.MainFrame, cancellationToken).ConfigureAwait(false);
        return await CallAsync("Page.pdf", null, () => Page.PdfAsync(pdf), cancellationToken).ConfigureAwait(false);

        static string Centimetres(double length) => FormattableString.Invariant($"{length}cm");
    }

    public Task BringToFrontAsync(CancellationToken cancellationToken) =>
        Driver.Host.CallAsync("Page.bringToFront", null, Page.BringToFrontAsync, cancellationToken);

    public Task CloseAsync(CancellationToken cancellationToken) =>
        Page.IsClosed
            ? throw ProtocolException.WindowClosed()
            : Driver.Host.CallAsync("Page.close", null, () => Page.CloseAsync(), cancellationToken);

    /// <summary>Calls Playwright about this page, once that is set up.</summary>
    public async Task<T> CallAsync<T>(
        string name,
        JsonNode? body,
        Func<Task<T>> call,
        CancellationToken cancellationToken
    )
    {
        await Ready.WaitAsync(cancellationToken).IgnoringFailure();
        return Page.IsClosed
            ? throw ProtocolException.WindowClosed()
            : await Driver.Host.CallAsync(name, body, call, cancellationToken).ConfigureAwait(false);
    }

    private async Task LoadAsync(
        string name,
        string? url,
        Func<Task<IResponse?>> load,
        CancellationToken cancellationToken
    )
    {
        using var listening = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var committed = NextDocumentAsync(listening.Token);
        try
        {
            await CallAsync(name, url, load, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Mentions("Download is starting"))
        {
            // It is reported as an event.
        }
        catch (ProtocolException error) when (error.Mentions("interrupted by another navigation"))
        {
            await Driver.Navigations.UntilSettledAsync(Page.MainFrame, cancellationToken).ConfigureAwait(false);
            await Driver
                .Host.CallAsync(
                    "Page.waitForLoadState",
                    null,
                    () => Page.WaitForLoadStateAsync(LoadState.Load, new() { Timeout = NoTimeout }),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error != ProtocolException.NoSuchWindow)
        {
            // Chromium's error page comes after the failure, and must not arrive in the middle of the next command.
            if (error.Mentions("net::") && !error.Mentions("net::ERR_ABORTED"))
            {
                await committed.ConfigureAwait(false);
            }

            // It shows that page for an error status with no body too, but the server did answer.
            if (!error.Mentions("net::ERR_HTTP_RESPONSE_CODE_FAILURE"))
            {
                throw new NavigationException(error.Message.Split(" at ")[0]);
            }
        }
        catch (OperationCanceledException)
        {
            Driver.Navigations.End(Page.MainFrame);
            StopLoadingAsync().IgnoreFailure();
            throw;
        }
        finally
        {
            await listening.CancelAsync().ConfigureAwait(false);
        }
    }

    private async Task NextDocumentAsync(CancellationToken cancellationToken)
    {
        var committed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Page.FrameNavigated += OnNavigated;
        try
        {
            await committed.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            Page.FrameNavigated -= OnNavigated;
        }

        void OnNavigated(object? sender, NativeFrame frame)
        {
            if (frame == Page.MainFrame)
            {
                committed.TrySetResult();
            }
        }
    }

    /// <summary>Until a navigation ends, Chromium holds back every script.</summary>
    private Task StopLoadingAsync() =>
        Ready = Driver.DevTools?.SendAsync(this, "Page.stopLoading", [], CancellationToken.None)
            ?? Driver
                .Host.CallAsync(
                    "Page.evaluate",
                    null,
                    () => Page.EvaluateAsync("window.stop()"),
                    CancellationToken.None
                )
                .WaitAsync(Deadline.Grace) as Task;
}
