namespace Fluent.Browser.Drivers.DevTools;

/// <summary>What DevTools can attach to.</summary>
[Flags]
internal enum TargetKinds
{
    Page = 1,

    /// <summary>An iframe with a process of its own.</summary>
    Frame = 2,

    /// <summary>A worker that belongs to one page, whose settings cover its requests.</summary>
    DedicatedWorker = 4,

    SharedWorker = 8,
    ServiceWorker = 16,

    Documents = Page | Frame,
    Workers = DedicatedWorker | SharedWorker | ServiceWorker,
    All = Documents | Workers,
}

/// <summary>An attachment to a page, a cross-site iframe or a worker, and what those have in common.</summary>
internal abstract class DevToolsAttachment(
    DevToolsDriver driver,
    string sessionId,
    TargetKinds kind,
    DevToolsAttachment? parent
)
{
    private volatile bool _isDetached;
    private volatile JsonObject? _screen;

    public DevToolsDriver Driver => driver;

    public string SessionId => sessionId;

    public TargetKinds Kind => kind;

    /// <summary>Null for a page, a shared worker and a service worker.</summary>
    public DevToolsAttachment? Parent => parent;

    /// <summary>Sends the whole set-up at once, and lets the target run.</summary>
    public abstract void SetUp();

    public async Task<JsonElement> SendAsync(string method, JsonObject? parameters, CancellationToken cancellationToken)
    {
        if (_isDetached)
        {
            throw Gone(mayHaveRun: false);
        }

        try
        {
            var reply = await driver.SendAsync(method, parameters, sessionId, cancellationToken).ConfigureAwait(false);
            if (method is DevToolsEmulation.SetScreen or DevToolsEmulation.ClearScreen)
            {
                _screen = method == DevToolsEmulation.SetScreen ? parameters : null;
            }

            return reply;
        }
        catch (ProtocolException error)
            when (error.Message.Contains("Session with given id not found", StringComparison.Ordinal))
        {
            throw Gone(mayHaveRun: false);
        }
    }

    /// <summary>Puts back the screen that was last set, by whatever means, or else the real one.</summary>
    public Task RestoreScreenAsync(CancellationToken cancellationToken) =>
        _screen is { } screen
            ? SendAsync(DevToolsEmulation.SetScreen, screen.DeepClone().AsObject(), cancellationToken)
            : SendAsync(DevToolsEmulation.ClearScreen, null, cancellationToken);

    public void OnEvent(string method, JsonElement parameters)
    {
        try
        {
            if (method == "Runtime.consoleAPICalled")
            {
                ConsoleEvents.ReportCall(driver.Host, parameters);
            }
            else if (method.StartsWith("Network.", StringComparison.Ordinal) || method == "Fetch.requestPaused")
            {
                driver.Network.OnEvent(this, method, parameters);
            }

            OnOwnEvent(method, parameters);
        }
        catch (Exception error)
        {
            driver.Host.ReportUnreadable(method, error);
        }
    }

    public virtual void OnDetached()
    {
        _isDetached = true;
        driver.Settings.Forget(this);
        AbandonRequests();
    }

    protected abstract void OnOwnEvent(string method, JsonElement parameters);

    protected Task SendSetUp(string method, JsonObject? parameters = null) =>
        SendAsync(method, parameters, CancellationToken.None);

    protected void ReportException(JsonElement thrown) =>
        ConsoleEvents.ReportException(driver.Host, thrown.GetProperty("exceptionDetails"));

    /// <summary>Fails the messages that will never be answered.</summary>
    protected void AbandonRequests() => driver.Browser.Connection.Abandon(sessionId, () => Gone(mayHaveRun: true));

    private BrowserException Gone(bool mayHaveRun) =>
        kind == TargetKinds.Page ? ProtocolException.WindowClosed() : new DocumentGoneException(mayHaveRun);
}
