namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A worker of any kind. It gets the session's settings before it runs, and reports as a page does.</summary>
internal sealed class DevToolsWorker(
    DevToolsDriver driver,
    string sessionId,
    TargetKinds kind,
    DevToolsAttachment? parent
) : DevToolsAttachment(driver, sessionId, kind, parent)
{
    public override void SetUp()
    {
        SendSetUp("Runtime.enable").IgnoreFailure();
        if (Kind == TargetKinds.DedicatedWorker)
        {
            SendSetUp("Target.setAutoAttach", DevToolsBrowser.AutoAttachToChildren()).IgnoreFailure();
        }
        else if (Kind == TargetKinds.SharedWorker)
        {
            SendSetUp("Fetch.enable", DevToolsNetwork.NoRequests).IgnoreFailure();
        }

        Driver.Settings.Adopt(this).IgnoreFailure();
        SendSetUp("Runtime.runIfWaitingForDebugger").IgnoreFailure();
    }

    protected override void OnOwnEvent(string method, JsonElement parameters)
    {
        switch (method)
        {
            case "Runtime.exceptionThrown":
                ReportException(parameters);
                break;

            // The browser stops an idle worker, and holds it again when it restarts.
            case "Inspector.targetCrashed":
                Driver.Settings.Forget(this);
                AbandonRequests();
                break;
            case "Inspector.targetReloadedAfterCrash":
                SetUp();
                break;
        }
    }
}
