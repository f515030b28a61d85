using Fluent.Browser.PageScript;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>An attachment to one renderer: a page, or a cross-site iframe in it.</summary>
/// <param name="frameId">The id of its root frame, which is also the target's.</param>
internal sealed class DevToolsTarget(DevToolsWindow window, string sessionId, string frameId, DevToolsTarget? parent)
{
    /// <summary>The isolated world of the page script.</summary>
    public const string WorldName = "fluent-browser";

    private volatile bool _isDetached;

    public DevToolsWindow Window => window;

    public string SessionId => sessionId;

    public string FrameId => frameId;

    /// <summary>Null for a page.</summary>
    public DevToolsTarget? Parent => parent;

    /// <summary>Ends when the target is set up and running.</summary>
    public Task Ready { get; private set; } = Task.CompletedTask;

    private DevToolsDriver Driver => window.Driver;

    /// <summary>Sends the whole set-up at once, and lets the target run.</summary>
    public void SetUp()
    {
        Ready = Task.WhenAll(
            Send("Page.enable"),
            Send("Runtime.enable"),
            Send("Page.addScriptToEvaluateOnNewDocument", new() { ["source"] = PageScriptSource.Installer, ["worldName"] = WorldName }),
            Send("Target.setAutoAttach", DevToolsBrowser.AutoAttach("iframe")),
            Send("Emulation.setFocusEmulationEnabled", new() { ["enabled"] = true }),
            Driver.Settings.Adopt(this),
            Send("Runtime.runIfWaitingForDebugger"));
        Ready.IgnoreFailure();

        Task Send(string method, JsonObject? parameters = null) => SendAsync(method, parameters, CancellationToken.None);
    }

    public async Task<JsonElement> SendAsync(string method, JsonObject? parameters, CancellationToken cancellationToken)
    {
        try
        {
            return _isDetached ? throw Gone(mayHaveRun: false) : await Driver.SendAsync(method, parameters, sessionId, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Message.Contains("Session with given id not found", StringComparison.Ordinal))
        {
            throw Gone(mayHaveRun: false);
        }
    }

    public void OnEvent(string method, JsonElement parameters)
    {
        Driver.Host.RawEvents.Report(method, parameters);
        switch (method)
        {
            case "Runtime.consoleAPICalled":
                ConsoleEvents.ReportCall(Driver.Host, parameters);
                break;
            case "Runtime.exceptionThrown":
                Driver.Host.ReportPageError(ConsoleEvents.DescribeException(parameters.GetProperty("exceptionDetails")));
                break;
            case "Page.javascriptDialogOpening":
                ReportDialog(parameters);
                break;
            case "Inspector.targetCrashed" when parent is null:
                Driver.Host.ReportLost("its tab crashed");
                break;
            case "Inspector.targetCrashed":
                Driver.Browser.Connection.Abandon(sessionId, () => Gone(mayHaveRun: true));
                break;
            case var _ when method.StartsWith("Network.", StringComparison.Ordinal) || method == "Fetch.requestPaused":
                Driver.Network.OnEvent(this, method, parameters);
                break;
            default:
                window.Frames.OnEvent(this, method, parameters);
                break;
        }
    }

    public void OnDetached()
    {
        _isDetached = true;
        Driver.Settings.Forget(this);
        window.OnDetached(this);
        Driver.Browser.Connection.Abandon(sessionId, () => Gone(mayHaveRun: true));
    }

    private BrowserException Gone(bool mayHaveRun) => parent is null ? ProtocolException.WindowClosed() : new DocumentGoneException(mayHaveRun);

    private void ReportDialog(JsonElement dialog)
    {
        var kind = Enum.TryParse<DialogKind>(dialog.Text("type"), ignoreCase: true, out var known) ? known : DialogKind.Unknown;
        Driver.Host.ReportDialogAsync(kind, dialog.Text("message"), async (accept, text) =>
        {
            var answer = new JsonObject { ["accept"] = accept, ["promptText"] = text ?? dialog.TextOrNull("defaultPrompt") ?? "" };
            await SendAsync("Page.handleJavaScriptDialog", answer, CancellationToken.None).ConfigureAwait(false);
        });
    }
}
