namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A top-level browsing context.</summary>
internal sealed class BidiWindow : IWindow
{
    private const string Loaded =
        "document.readyState === 'complete' || new Promise(resolve => window.addEventListener('load', "
        + "() => window.setTimeout(resolve)))";
    private const string Parsed =
        "document.readyState !== 'loading' || new Promise(resolve => window.addEventListener('DOMContentLoaded', "
        + "() => window.setTimeout(resolve)))";

    private readonly string? _clientWindow;
    private readonly BidiInput _input;
    private volatile SharedFocus.Turn? _focusTurn;

    /// <param name="clientWindow">The id of the system's window around it.</param>
    public BidiWindow(BidiDriver driver, string context, string? clientWindow)
    {
        Driver = driver;
        _clientWindow = clientWindow;
        Frame = new BidiFrame(this, context, null);
        _input = new BidiInput(Frame);
    }

    public BidiDriver Driver { get; }

    public BidiFrame Frame { get; }

    public IFrame Top => Frame;

    public string Handle => Frame.Context;

    public bool HasQuickInput => Driver.Host.Options.Server is null;

    public ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) =>
        Frame.IsDestroyed ? throw ProtocolException.WindowClosed() : new(Handle);

    public Task NavigateAsync(string url, CancellationToken cancellationToken) =>
        NavigateUntilAsync(url, NavigationStage.Load, cancellationToken);

    public async Task NavigateUntilAsync(string url, NavigationStage stage, CancellationToken cancellationToken)
    {
        await Driver.Emulation.Permissions.ExtendToAsync(url, cancellationToken).ConfigureAwait(false);
        await LoadAsync("browsingContext.navigate", new() { ["url"] = url }, stage, cancellationToken)
            .ConfigureAwait(false);
    }

    public Task ReloadAsync(CancellationToken cancellationToken) =>
        LoadAsync("browsingContext.reload", [], NavigationStage.Load, cancellationToken);

    public async Task TraverseHistoryAsync(int step, CancellationToken cancellationToken)
    {
        await Frame.UntilReadyAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await SendAsync("browsingContext.traverseHistory", new() { ["delta"] = step }, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == "no such history entry")
        {
            return;
        }

        await UntilReachedAsync(NavigationStage.Load, cancellationToken).ConfigureAwait(false);
    }

    public async ValueTask<IDisposable?> HoldFocusAsync(CancellationToken cancellationToken)
    {
        var turn = _focusTurn = await Driver.Browser.Focus.TakeAsync(cancellationToken).ConfigureAwait(false);
        await TryToActivateAsync(cancellationToken).ConfigureAwait(false);
        return turn;
    }

    public async ValueTask PassFocusAsync(CancellationToken cancellationToken)
    {
        if (_focusTurn is { } turn && await turn.QueueAgainAsync(cancellationToken).ConfigureAwait(false))
        {
            // The other turn may have been this window's too, for a picture or a selector.
            _focusTurn = turn;
            await TryToActivateAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        Frame.IsDestroyed ? throw ProtocolException.WindowClosed() : _input.SendAsync(steps, cancellationToken);

    public async Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken)
    {
        var parameters = area is { } clip ? await ClipToAsync(clip, cancellationToken).ConfigureAwait(false) : [];
        return await RenderAsync("browsingContext.captureScreenshot", parameters, cancellationToken)
            .ConfigureAwait(false);
    }

    public async Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken)
    {
        var windows = (
            await Frame.SendAsync("browser.getClientWindows", [], cancellationToken).ConfigureAwait(false)
        ).GetProperty("clientWindows");
        return
            windows.EnumerateArray().Where(window => window.Text("clientWindow") == _clientWindow).ToList()
                is [var own, ..]
            ? new WindowSize((int)own.Number("width"), (int)own.Number("height"))
            : throw ProtocolException.WindowClosed();
    }

    public Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken) =>
        SetStateAsync(
            "resize a window",
            new()
            {
                ["state"] = "normal",
                ["width"] = size.Width,
                ["height"] = size.Height,
            },
            cancellationToken
        );

    /// <summary>Changes the system's window around it.</summary>
    /// <param name="what">Completes "… cannot".</param>
    public async Task SetStateAsync(string what, JsonObject state, CancellationToken cancellationToken)
    {
        const string Command = "browser.setClientWindowState";
        state["clientWindow"] = _clientWindow;
        if (!await Frame.SendAsync(Command, state, cancellationToken).IsKnownAsync().ConfigureAwait(false))
        {
            throw Driver.TooOldTo(what, Command);
        }
    }

    public Task SetViewportAsync(int width, int height, CancellationToken cancellationToken) =>
        SendAsync(
            "browsingContext.setViewport",
            new()
            {
                ["viewport"] = new JsonObject { ["width"] = width, ["height"] = height },
            },
            cancellationToken
        );

    public Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken) =>
        RenderAsync(
            "browsingContext.print",
            new()
            {
                ["background"] = options.Background,
                ["orientation"] = options.Landscape ? "landscape" : "portrait",
                ["page"] = new JsonObject { ["width"] = options.PaperWidth, ["height"] = options.PaperHeight },
                ["margin"] = new JsonObject
                {
                    ["top"] = options.Margin,
                    ["right"] = options.Margin,
                    ["bottom"] = options.Margin,
                    ["left"] = options.Margin,
                },
            },
            cancellationToken
        );

    public async Task BringToFrontAsync(CancellationToken cancellationToken)
    {
        using (await Driver.Browser.Focus.TakeAsync(cancellationToken).ConfigureAwait(false))
        {
            await ActivateAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    public async Task CloseAsync(CancellationToken cancellationToken)
    {
        await Driver
            .SendAsync(
                "browsingContext.close",
                new() { ["context"] = await GetHandleAsync(cancellationToken).ConfigureAwait(false) },
                cancellationToken
            )
            .ConfigureAwait(false);
        await Driver.UntilRemovedAsync(this, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// What would make this fail, such as a closed window or a stuck page, the action explains better.
    /// </summary>
    private async Task TryToActivateAsync(CancellationToken cancellationToken) =>
        await ActivateAsync(cancellationToken).WaitAsync(Deadline.Grace, cancellationToken).IgnoringFailure();

    private Task<JsonElement> ActivateAsync(CancellationToken cancellationToken) =>
        SendAsync("browsingContext.activate", [], cancellationToken);

    /// <summary>Sends a command that is about the window, and so is sent again if only its document goes.</summary>
    private Task<JsonElement> SendAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        parameters["context"] = Handle;
        return AcrossDocumentsAsync(() => Frame.SendAsync(method, parameters, cancellationToken), cancellationToken);
    }

    private async Task<JsonElement> AcrossDocumentsAsync(
        Func<Task<JsonElement>> send,
        CancellationToken cancellationToken
    )
    {
        var retry = new Retry(new Deadline(Driver.Host.Timeouts.PageLoad));
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            try
            {
                return await send().ConfigureAwait(false);
            }
            catch (DocumentGoneException)
            {
                // The next try goes to whichever document is there then.
            }
        }

        throw new NavigationException("The page keeps being replaced.");
    }

    /// <summary>
    /// BiDi cuts a picture of the document to its root element, which in a page with no doctype may be lower than the
    /// viewport.
    /// </summary>
    private async Task<JsonObject> ClipToAsync(Rect area, CancellationToken cancellationToken)
    {
        const string Question =
            "document.compatMode === 'BackCompat' ? `{\"x\":${scrollX},\"y\":${scrollY},\"width\":${innerWidth},\"height\":${innerHeight}}` : null";
        var answer = await AcrossDocumentsAsync(
                () => Frame.EvaluateInSandboxAsync(Question, cancellationToken),
                cancellationToken
            )
            .ConfigureAwait(false);
        var view = answer.TextOrNull("value") is { } json ? Rect.Read(Json.Parse(json)) : default;
        var isInView = view.Contains(area);
        return new JsonObject
        {
            ["origin"] = isInView ? "viewport" : "document",
            ["clip"] = new JsonObject
            {
                ["type"] = "box",
                ["x"] = area.X - (isInView ? view.X : 0),
                ["y"] = area.Y - (isInView ? view.Y : 0),
                ["width"] = area.Width,
                ["height"] = area.Height,
            },
        };
    }

    private async Task<byte[]> RenderAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        await Frame.UntilReadyAsync(cancellationToken).ConfigureAwait(false);
        return (await SendAsync(method, parameters, cancellationToken).ConfigureAwait(false))
            .GetProperty("data")
            .GetBytesFromBase64();
    }

    private async Task LoadAsync(
        string method,
        JsonObject parameters,
        NavigationStage stage,
        CancellationToken cancellationToken
    )
    {
        parameters["wait"] = stage switch
        {
            NavigationStage.Commit => "none",
            NavigationStage.DomContentLoaded => "interactive",
            _ => "complete",
        };
        await Driver.UntilConfiguredAsync(cancellationToken).ConfigureAwait(false);
        var progress = Frame.Progress;
        var starts = progress.Starts;
        var downloads = progress.Downloads;
        var arrivals = progress.Arrivals;
        try
        {
            await SendAsync(method, parameters, cancellationToken).ConfigureAwait(false);

            // Firefox answers too soon if the page that is being left changes its history.
            await progress.UntilNewsAsync(starts, arrivals, cancellationToken).ConfigureAwait(false);
            if (WasSentOn() || progress.Arrivals == arrivals)
            {
                await UntilReachedAsync(stage, cancellationToken).ConfigureAwait(false);
            }

            return;
        }
        catch (ProtocolException error) when (error.Error != ProtocolException.NoSuchWindow)
        {
            if (!WasSentOn() && progress.Downloads == downloads)
            {
                progress.Abandon();
                throw new NavigationException(
                    error.Message.Replace($"{method} failed: ", "", StringComparison.Ordinal),
                    error
                );
            }
        }
        catch (OperationCanceledException)
        {
            // BiDi has no command for this, and later commands would wait for the navigation.
            progress.Abandon();
            Driver.HoldUntil(
                Frame
                    .EvaluateInSandboxAsync("window.stop()", CancellationToken.None)
                    .WaitAsync(Deadline.Grace, CancellationToken.None)
            );
            throw;
        }

        if (WasSentOn())
        {
            await UntilReachedAsync(stage, cancellationToken).ConfigureAwait(false);
        }

        // By the page, before it had loaded. Browsers answer that with an error, and the specification with a success.
        bool WasSentOn() => progress.Starts > starts + 1;
    }

    /// <summary>Any script waits for the new document.</summary>
    private async Task UntilReachedAsync(NavigationStage stage, CancellationToken cancellationToken)
    {
        var wait = stage switch
        {
            NavigationStage.Commit => "true",
            NavigationStage.DomContentLoaded => Parsed,
            _ => Loaded,
        };
        await AcrossDocumentsAsync(() => Frame.EvaluateInSandboxAsync(wait, cancellationToken), cancellationToken)
            .ConfigureAwait(false);

        // With no wait, the browser answers before it knows whether the page can be fetched.
        if (stage == NavigationStage.Commit && Frame.Progress.Failure is { } reason)
        {
            throw new NavigationException(reason);
        }
    }
}
