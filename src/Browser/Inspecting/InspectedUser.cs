namespace Fluent.Browser.Inspecting;

/// <summary>One user in the inspector, and the window of theirs that it shows.</summary>
internal sealed class InspectedUser
{
    private readonly Lock _lock = new();
    private IReadOnlyList<IWindow> _windows = [];
    private IWindow _ofCommands;
    private IWindow _shown;

    private InspectedUser(string name, SessionClient client)
    {
        Name = name;
        Client = client;
        _shown = _ofCommands = client.Session.Window;
    }

    public string Name { get; }

    public SessionClient Client { get; }

    public Session Session => Client.Session;

    /// <summary>The window that was last opened, switched to by a command, or chosen by the person.</summary>
    public IWindow Window => Volatile.Read(ref _shown);

    /// <param name="name">Null for a session that is in no group.</param>
    public static InspectedUser Of(string? name, IBrowser browser) =>
        new(name ?? browser.Capabilities.BrowserName ?? "browser", BrowserTarget.Of(browser).Client);

    public void ShowWindow(int index)
    {
        lock (_lock)
        {
            _shown = _windows.ElementAtOrDefault(index) ?? _shown;
        }
    }

    /// <returns>Null if the picture might have shown a secret.</returns>
    public async Task<JsonObject?> CaptureAsync(CancellationToken cancellationToken)
    {
        var windows = await Session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false);
        var window = Follow(windows);
        var viewport =
            window is INativeScreen
                ? default
                : await window
                    .Top.RunAsync(new Operation.ReadPage(PageFact.Viewport), cancellationToken)
                    .ConfigureAwait(false);
        byte[]? picture;
        using (
            await Session
                .Actions.HoldForDrawingAsync(window, viewportOnly: true, cancellationToken)
                .ConfigureAwait(false)
        )
        {
            picture = await SecretFields
                .Of(Session)
                .WhileCoveredAsync(Session, () => window.CapturePreviewAsync(cancellationToken), cancellationToken)
                .ConfigureAwait(false);
        }

        return picture is null
            ? null
            : new JsonObject
            {
                ["picture"] = Convert.ToBase64String(picture),
                ["url"] = SecretVault.MaskAll(viewport.TextOrNull("url") ?? ""),
                ["width"] = viewport.Find("width")?.GetDouble(),
                ["height"] = viewport.Find("height")?.GetDouble(),
                ["windows"] = windows.Count,
                ["window"] = windows.ToList().IndexOf(window),
            };
    }

    /// <summary>Sends trusted input to the window that is shown.</summary>
    public Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        Session.Actions.InTurnAsync(
            () => Session.Actions.SendNowAsync(Window, steps, cancellationToken),
            cancellationToken
        );

    private IWindow Follow(IReadOnlyList<IWindow> windows)
    {
        lock (_lock)
        {
            var opened = _windows.Count == 0 ? null : windows.Except(_windows).LastOrDefault();
            _windows = windows;
            if (Session.Window != _ofCommands)
            {
                _shown = _ofCommands = Session.Window;
            }
            else if (opened is not null)
            {
                _shown = opened;
            }

            var isClosed = windows.Count > 0 && _shown is not INativeScreen && !windows.Contains(_shown);
            return _shown = isClosed ? windows[^1] : _shown;
        }
    }
}
