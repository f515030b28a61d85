namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// A server takes one command at a time, and has one current window and frame. This gives callers turns, remembers
/// where the server is, and moves it only when it must. All members but those that take a turn are for a caller that
/// has one.
/// </summary>
/// <param name="context">The Appium context that each turn is taken in, or null for another server.</param>
internal sealed class Cursor(ServerSession session, WebDriverWindow firstWindow, string? context)
{
    // A page that opens a dialog in answer to each one that is closed would otherwise hold the turn for ever.
    private const int MostDialogsInARow = 100;

    private readonly WebDriverWindow _firstWindow = firstWindow;
    private readonly ServerSession _session = session;
    private readonly ServerTimeouts _timeouts = new(session);

    // Null where it is not known.
    private WebDriverWindow? _window = firstWindow;
    private WebDriverFrame? _frame = session.IsShared ? null : firstWindow.TopFrame;

    // The window that the user's own protocol commands started from, while no other command has come between them.
    private WebDriverWindow? _handedOverAt;

    public ServerSession Session => _session;

    public string? Context => context;

    public ServerTimeouts Timeouts => _timeouts;

    /// <summary>
    /// A caller that gives up stops waiting at once, but its turn runs to its end: a press gets its release, and the
    /// cursor stays true.
    /// </summary>
    /// <param name="isForUser">
    /// Whether it is for a protocol command of the user's, which stays in a context that such a command switched to.
    /// </param>
    public async Task<T> TakeTurnAsync<T>(
        Func<Task<T>> work,
        CancellationToken cancellationToken,
        bool isForUser = false
    )
    {
        var turn = RunAsync(await _session.Turn.LockAsync(cancellationToken).ConfigureAwait(false));
        try
        {
            return await turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            turn.IgnoreFailure();
            throw;
        }

        async Task<T> RunAsync(IDisposable held)
        {
            using (held)
            {
                cancellationToken.ThrowIfCancellationRequested();
                await (
                    context is null || (isForUser && _session.InContext is null)
                        ? Task.CompletedTask
                        : EnterContextAsync()
                ).ConfigureAwait(false);
                return await work().ConfigureAwait(false);
            }
        }
    }

    /// <summary>Takes a turn in a frame.</summary>
    /// <exception cref="DocumentGoneException">The frame is gone.</exception>
    public Task<T> TakeTurnAsync<T>(WebDriverFrame frame, Func<Task<T>> work, CancellationToken cancellationToken) =>
        TakeTurnAsync(
            async () =>
            {
                try
                {
                    await MoveToAsync(frame).ConfigureAwait(false);
                    await _timeouts.ApplyUsualAsync().ConfigureAwait(false);
                    await frame.Window.SetUpAsync().ConfigureAwait(false);
                    return await work().ConfigureAwait(false);
                }
                catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
                {
                    // Servers say the same of a frame that was removed. The next try starts at the top, and finds out.
                    Forget();
                    throw frame.Parent is null
                        ? ProtocolException.WindowClosed()
                        : new DocumentGoneException(mayHaveRun: true);
                }
            },
            cancellationToken
        );

    /// <summary>Takes a turn for one command that needs no window.</summary>
    public Task<JsonElement> SendInTurnAsync(
        string command,
        JsonObject? parameters,
        CancellationToken cancellationToken
    ) => TakeTurnAsync(() => SendAsync(command, parameters), cancellationToken);

    public async Task MoveToAsync(WebDriverFrame frame)
    {
        await LearnFirstHandleAsync().ConfigureAwait(false);
        _handedOverAt = null;

        // The other client of a shared session may have moved it.
        if (_window != frame.Window || _session.IsShared)
        {
            await SwitchWindowAsync(frame.Window).ConfigureAwait(false);
        }

        await SwitchFrameAsync(frame).ConfigureAwait(false);
    }

    /// <summary>
    /// Makes the server ready for a protocol command of the user's, which may move it. A run of such commands is left
    /// to itself.
    /// </summary>
    /// <param name="window">Null if the user's current window is closed.</param>
    public async Task HandOverAsync(WebDriverWindow? window, WebDriverEndpoint endpoint)
    {
        if (
            window is { IsClosed: false }
            && _handedOverAt != window
            && (_window != window || _frame != window.TopFrame)
        )
        {
            try
            {
                await MoveToAsync(window.TopFrame).ConfigureAwait(false);
            }
            catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
            {
                // The command may be the one that leaves the closed window.
            }
        }

        _handedOverAt = window;
        if (endpoint.Name is "switchToWindow" or "closeWindow")
        {
            await LearnFirstHandleAsync().ConfigureAwait(false);
            Forget();
        }
        else if (endpoint.Name is "switchToFrame" or "switchToParentFrame")
        {
            _frame = null;
        }
    }

    /// <summary>The first window's handle can be asked for only while the server is still there.</summary>
    public async Task LearnFirstHandleAsync()
    {
        if (_firstWindow.Handle is null && _window == _firstWindow)
        {
            _firstWindow.Handle = (await SendAsync("getWindowHandle").ConfigureAwait(false)).ToString();
        }
    }

    public void Forget()
    {
        _window = null;
        _frame = null;
    }

    public void ForgetFrame() => _frame = null;

    /// <inheritdoc cref="SendAsync(WireRequest)"/>
    public Task<JsonElement> SendAsync(string command, JsonObject? parameters = null) =>
        SendAsync(_session.Bind(command, parameters));

    /// <summary>
    /// Sends a command. If a dialog is open the server refuses it unrun, so it is sent again once the dialog has been
    /// reported and answered.
    /// </summary>
    public async Task<JsonElement> SendAsync(WireRequest request)
    {
        for (var dialogs = 0; ; dialogs++)
        {
            try
            {
                return await _session.SendAsync(request).ConfigureAwait(false);
            }
            catch (ProtocolException error)
                when (error.Error == ErrorCodes.UnexpectedAlert && dialogs < MostDialogsInARow)
            {
                await ReportDialogAsync().ConfigureAwait(false);
            }
        }
    }

    /// <summary>Runs a function body in the current frame.</summary>
    public Task<JsonElement> ExecuteAsync(string script) =>
        SendAsync("executeScript", new() { ["script"] = script, ["args"] = new JsonArray() });

    private async Task EnterContextAsync()
    {
        if (_session.InContext == this)
        {
            return;
        }

        if (_session.InContext?.Context != context)
        {
            await SendAsync("appium/switchAppiumContext", new() { ["name"] = context }).ConfigureAwait(false);
        }

        // The server may now be in any frame and window. Until the first window is known, whichever that is will do.
        _session.InContext = this;
        _window = _firstWindow.Handle is null ? _firstWindow : null;
        _frame = null;
    }

    private async Task SwitchWindowAsync(WebDriverWindow window)
    {
        if (window.IsClosed)
        {
            throw ProtocolException.WindowClosed();
        }

        Forget();

        // Selenium 3 passes an old client's request on to a W3C driver, so both names go.
        await SendAsync("switchToWindow", new() { ["handle"] = window.Handle, ["name"] = window.Handle })
            .ConfigureAwait(false);
        _window = window;
        _frame = window.TopFrame;
    }

    private async Task SwitchFrameAsync(WebDriverFrame frame)
    {
        if (frame.IsSameAs(_frame))
        {
            return;
        }

        if (frame.Parent is { } parent)
        {
            await SwitchFrameAsync(parent).ConfigureAwait(false);
        }

        _frame = null;
        try
        {
            await SendAsync(
                    "switchToFrame",
                    new() { ["id"] = frame.Element is { } element ? ElementReference.To(element) : null }
                )
                .ConfigureAwait(false);
            _frame = frame;
        }
        catch (ProtocolException error)
            when (frame.Parent is not null
                && (error.Error == ProtocolException.NoSuchWindow || WebDriverFrame.IsAboutAVanishedDocument(error))
            )
        {
            throw new DocumentGoneException(mayHaveRun: false);
        }
    }

    private async Task ReportDialogAsync()
    {
        try
        {
            var message = (await _session.SendAsync("getAlertText").ConfigureAwait(false)).ToString();
            await _session.Host.ReportDialogAsync(DialogKind.Unknown, message, AnswerAsync).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == ErrorCodes.NoSuchAlert)
        {
            // The capabilities told the server to close it by itself.
        }

        async Task AnswerAsync(bool accept, string? text)
        {
            try
            {
                await (
                    text is null ? Task.CompletedTask : _session.SendAsync("sendAlertText", new() { ["text"] = text })
                ).ConfigureAwait(false);
            }
            catch (ProtocolException error) when (error.IsUnsupported() || error.Error == "element not interactable")
            {
                // It is no prompt, and other protocols ignore the text too.
            }

            await _session.SendAsync(accept ? "acceptAlert" : "dismissAlert").ConfigureAwait(false);
        }
    }
}
