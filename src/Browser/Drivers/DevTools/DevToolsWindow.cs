namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A page target.</summary>
internal sealed class DevToolsWindow : IWindow
{
    private static readonly TimeSpan ClosingPatience = TimeSpan.FromMilliseconds(750);

    private readonly DevToolsInput _input;
    private volatile bool _hasViewport;

    public DevToolsWindow(DevToolsDriver driver, string sessionId, string targetId)
    {
        Driver = driver;
        Target = new DevToolsTarget(this, sessionId, targetId, null);
        Frames = new FrameTree(Target);
        Top = new DevToolsFrame(Frames, targetId);
        _input = new DevToolsInput(Target.SendAsync, driver.Capabilities.Platform);
    }

    public DevToolsDriver Driver { get; }

    public DevToolsTarget Target { get; }

    public FrameTree Frames { get; }

    public IFrame Top { get; }

    public string Handle => Target.FrameId;

    public bool HasQuickInput => Driver.Host.Options.Server is null;

    // For a picture of an emulated screen, the browser scales the page by its pixel ratio, and input with it.
    public bool CanCaptureDuringInput => Driver.Emulation.Device is null && !_hasViewport;

    public ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) =>
        Frames.IsClosed ? throw ProtocolException.WindowClosed() : new(Handle);

    public Task NavigateAsync(string url, CancellationToken cancellationToken) =>
        NavigateUntilAsync(url, NavigationStage.Load, cancellationToken);

    public async Task NavigateUntilAsync(string url, NavigationStage stage, CancellationToken cancellationToken)
    {
        await Driver.Network.UntilEnabledAsync(cancellationToken).ConfigureAwait(false);
        var before = Frames.Commits;
        JsonElement started;
        try
        {
            started = await Target
                .SendAsync("Page.navigate", new() { ["url"] = url }, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error != ProtocolException.NoSuchWindow)
        {
            throw new NavigationException(error.Message, error);
        }
        catch (OperationCanceledException)
        {
            // Until a navigation ends, the browser holds back every message to the page.
            Target.SendAsync("Page.stopLoading", null, CancellationToken.None).IgnoreFailure();
            throw;
        }

        if (started.IsTrue("isDownload"))
        {
            return;
        }

        // The browser shows its own page for an error status with no body, but the server did answer.
        if (started.TextOrNull("errorText") is { Length: > 0 } reason and not "net::ERR_HTTP_RESPONSE_CODE_FAILURE")
        {
            // The error page must not arrive in the middle of the next command.
            if (reason != "net::ERR_ABORTED")
            {
                await Frames
                    .UntilLoadedAsync(before, started.TextOrNull("loaderId"), cancellationToken)
                    .ConfigureAwait(false);
            }

            throw new NavigationException(reason);
        }

        await Frames
            .UntilLoadedAsync(before, started.TextOrNull("loaderId"), cancellationToken, stage)
            .ConfigureAwait(false);
    }

    public Task ReloadAsync(CancellationToken cancellationToken) => LoadAsync("Page.reload", null, cancellationToken);

    public async Task TraverseHistoryAsync(int step, CancellationToken cancellationToken)
    {
        await Frames.UntilSettledAsync(Handle, cancellationToken).ConfigureAwait(false);
        var history = await Target
            .SendAsync("Page.getNavigationHistory", null, cancellationToken)
            .ConfigureAwait(false);
        var entries = history.GetProperty("entries");
        var wanted = (int)history.Number("currentIndex") + step;
        if (wanted >= 0 && wanted < entries.GetArrayLength())
        {
            await LoadAsync(
                    "Page.navigateToHistoryEntry",
                    new() { ["entryId"] = (int)entries[wanted].Number("id") },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
    }

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        Frames.IsClosed ? throw ProtocolException.WindowClosed() : _input.SendAsync(steps, cancellationToken);

    public Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken) =>
        DrawAsync(token => DevToolsCapture.TakeAsync(Target.SendAsync, area, token), cancellationToken);

    public Task<byte[]> CapturePreviewAsync(CancellationToken cancellationToken) =>
        DrawAsync(token => DevToolsCapture.TakePreviewAsync(Target.SendAsync, token), cancellationToken);

    public async Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken)
    {
        var bounds = (
            await Target.SendAsync("Browser.getWindowForTarget", null, cancellationToken).ConfigureAwait(false)
        ).GetProperty("bounds");
        return new WindowSize((int)bounds.Number("width"), (int)bounds.Number("height"));
    }

    public async Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken)
    {
        var window = await Target
            .SendAsync("Browser.getWindowForTarget", null, cancellationToken)
            .ConfigureAwait(false);
        var bounds = new JsonObject { ["width"] = size.Width, ["height"] = size.Height };
        await Target
            .SendAsync(
                "Browser.setWindowBounds",
                new() { ["windowId"] = (int)window.Number("windowId"), ["bounds"] = bounds },
                cancellationToken
            )
            .ConfigureAwait(false);
    }

    public Task SetViewportAsync(int width, int height, CancellationToken cancellationToken)
    {
        _hasViewport = true;
        var screen = DevToolsEmulation.Screen(Device.Resized(Driver.Emulation.Device, width, height));
        return Target.SendAsync(screen.Method, screen.Parameters, cancellationToken);
    }

    public async Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken)
    {
        const double CentimetresPerInch = 2.54;
        var parameters = new JsonObject
        {
            ["landscape"] = options.Landscape,
            ["printBackground"] = options.Background,
            ["paperWidth"] = options.PaperWidth / CentimetresPerInch,
            ["paperHeight"] = options.PaperHeight / CentimetresPerInch,
        };
        foreach (var side in new[] { "Top", "Right", "Bottom", "Left" })
        {
            parameters[$"margin{side}"] = options.Margin / CentimetresPerInch;
        }

        await Frames.UntilSettledAsync(Handle, cancellationToken).ConfigureAwait(false);
        return (await Target.SendAsync("Page.printToPDF", parameters, cancellationToken).ConfigureAwait(false))
            .GetProperty("data")
            .GetBytesFromBase64();
    }

    public Task BringToFrontAsync(CancellationToken cancellationToken) =>
        Target.SendAsync("Page.bringToFront", null, cancellationToken);

    public async Task CloseAsync(CancellationToken cancellationToken)
    {
        var target = new JsonObject { ["targetId"] = await GetHandleAsync(cancellationToken).ConfigureAwait(false) };
        await Driver.SendAsync("Target.closeTarget", target, cancellationToken).ConfigureAwait(false);
        var removed = Driver.UntilRemovedAsync(this, cancellationToken).AsTask();
        await removed.WaitAsync(ClosingPatience, CancellationToken.None).IgnoringFailure();
        while (!removed.IsCompleted)
        {
            // The browser forgets the request if the page is replaced meanwhile.
            await Driver.SendAsync("Target.closeTarget", target, cancellationToken).IgnoringFailure();
            await removed.WaitAsync(ClosingPatience, CancellationToken.None).IgnoringFailure();
        }

        await removed.ConfigureAwait(false);
    }

    public DevToolsTarget AddFrameTarget(string sessionId, string frameId, DevToolsTarget parent)
    {
        var target = new DevToolsTarget(this, sessionId, frameId, parent);
        Frames.OnAttached(target);
        return target;
    }

    public void OnDetached(DevToolsTarget target)
    {
        Frames.OnDetached(target);
        if (target == Target)
        {
            Driver.RemoveWindow(this);
        }
    }

    private async Task LoadAsync(string method, JsonObject? parameters, CancellationToken cancellationToken)
    {
        await Driver.Network.UntilEnabledAsync(cancellationToken).ConfigureAwait(false);
        var before = Frames.Commits;
        await Target.SendAsync(method, parameters, cancellationToken).ConfigureAwait(false);
        await Frames.UntilLoadedAsync(before, null, cancellationToken).ConfigureAwait(false);
        if (Frames.UnreachableUrl is not null)
        {
            throw new NavigationException("the page could not be fetched");
        }
    }

    private Task<byte[]> DrawAsync(Func<CancellationToken, Task<byte[]>> draw, CancellationToken cancellationToken)
    {
        var tries = 0;
        return Redrawing.AcrossDocumentsAsync(TryAsync, Frames.NextDocumentAsync, cancellationToken);

        async Task<byte[]> TryAsync(CancellationToken token)
        {
            var followsAnother = tries++ > 0;
            await Frames.UntilSettledAsync(Handle, token).ConfigureAwait(false);
            if (followsAnother)
            {
                await Target.RestoreScreenAsync(token).ConfigureAwait(false);
            }

            return await draw(token).ConfigureAwait(false);
        }
    }
}
