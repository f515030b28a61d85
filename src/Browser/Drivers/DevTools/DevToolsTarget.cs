namespace Fluent.Browser.Drivers.DevTools;

/// <summary>An attachment to one renderer: a page, or a cross-site iframe in it.</summary>
/// <param name="frameId">The id of its root frame, which is also the target's.</param>
internal sealed class DevToolsTarget(DevToolsWindow window, string sessionId, string frameId, DevToolsTarget? parent)
    : DevToolsAttachment(window.Driver, sessionId, parent is null ? TargetKinds.Page : TargetKinds.Frame, parent)
{
    /// <summary>The isolated world of the page script.</summary>
    public const string WorldName = "fluent-browser";

    public DevToolsWindow Window => window;

    public string FrameId => frameId;

    /// <summary>Ends when the target is set up and running.</summary>
    public Task Ready { get; private set; } = Task.CompletedTask;

    public override void SetUp()
    {
        Ready = Task.WhenAll(
            SendSetUp("Page.enable"),
            SendSetUp("Runtime.enable"),
            SendSetUp(
                "Page.addScriptToEvaluateOnNewDocument",
                new() { ["source"] = PageScriptSource.Installer, ["worldName"] = WorldName }
            ),
            SendSetUp("Target.setAutoAttach", DevToolsBrowser.AutoAttachToChildren()),
            EmulateFocusAsync(),
            Driver.Settings.Adopt(this),
            Kind == TargetKinds.Page && Driver.Emulation.TakePopUpScreen() is { } screen
                ? SendSetUp(screen.Method, screen.Parameters)
                : Task.CompletedTask,
            SendSetUp("Runtime.runIfWaitingForDebugger")
        );
        Ready.IgnoreFailure();
    }

    public override void OnDetached()
    {
        window.OnDetached(this);
        base.OnDetached();
    }

    protected override void OnOwnEvent(string method, JsonElement parameters)
    {
        Driver.Host.RawEvents.Report(method, parameters);
        switch (method)
        {
            case "Runtime.exceptionThrown":
                ReportException(parameters);
                break;
            case "Runtime.bindingCalled":
                Driver.Channels.OnCalled(this, parameters);
                break;
            case "Page.windowOpen":
                Driver.Emulation.OnWindowAskedFor(parameters);
                break;
            case "Page.javascriptDialogOpening":
                ReportDialog(parameters);
                break;
            case "Inspector.targetCrashed" when Kind == TargetKinds.Page:
                Driver.Host.ReportLost("its tab crashed");
                break;
            case "Inspector.targetCrashed":
                AbandonRequests();
                break;
            case var _ when !method.StartsWith("Network.", StringComparison.Ordinal):
                window.Frames.OnEvent(this, method, parameters);
                break;
        }
    }

    private async Task EmulateFocusAsync()
    {
        const string Command = "Emulation.setFocusEmulationEnabled";
        var isKnown = await SendSetUp(Command, new() { ["enabled"] = true }).IsKnownAsync().ConfigureAwait(false);
        if (!isKnown && Kind == TargetKinds.Page)
        {
            Driver.Host.Logger.BrowserTooOld(Driver.Capabilities, "keep every window focused", Command);
        }
    }

    private void ReportDialog(JsonElement dialog)
    {
        var kind = Enum.TryParse<DialogKind>(dialog.Text("type"), ignoreCase: true, out var known)
            ? known
            : DialogKind.Unknown;
        Driver.Host.ReportDialogAsync(kind, dialog.Text("message"), async (accept, text) =>
        {
            var answer = new JsonObject
            {
                ["accept"] = accept,
                ["promptText"] = text ?? dialog.TextOrNull("defaultPrompt") ?? "",
            };
            await SendAsync("Page.handleJavaScriptDialog", answer, CancellationToken.None).ConfigureAwait(false);
        });
    }
}
