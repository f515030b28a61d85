using System.Collections.Concurrent;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The connection to one browser, which routes each event to the session or target that it is about.</summary>
internal sealed class DevToolsBrowser(JsonConnection connection)
{
    /// <summary>The driver that is registered for it gets the pages of all contexts that have no other.</summary>
    public const string DefaultContext = "";

    private readonly ConcurrentDictionary<string, DevToolsDriver> _driversByContext = new();
    private readonly ConcurrentDictionary<string, DevToolsAttachment> _targetsBySession = new();

    // The ids of the windows that no driver has, by their sessions.
    private readonly ConcurrentDictionary<string, string> _unclaimed = new();

    public JsonConnection Connection => connection;

    /// <summary>The browser's name and version, such as <c>Chrome/156.0.1</c>.</summary>
    public string Product { get; private set; } = "";

    public string UserAgent { get; private set; } = "";

    /// <summary>
    /// The browser holds every kind of child, whatever the filter says, so one that is left out never runs.
    /// </summary>
    public static JsonObject AutoAttachToChildren() =>
        AutoAttach("iframe", "worker", "worklet", "shared_storage_worklet", "auction_worklet");

    public async Task ConnectAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        connection.Start(Route);
        _ = Background.Run(ReportLossAsync);
        var version = connection.SendAsync("Browser.getVersion", null, null, timeout, cancellationToken);
        await Task.WhenAll(
                version,
                connection.SendAsync(
                    "Target.setAutoAttach",
                    AutoAttach("page", "service_worker", "shared_worker"),
                    null,
                    timeout,
                    cancellationToken
                )
            )
            .ConfigureAwait(false);
        var about = await version.ConfigureAwait(false);
        Product = about.Text("product");
        UserAgent = about.Text("userAgent");
    }

    public void Register(string contextId, DevToolsDriver driver) => _driversByContext[contextId] = driver;

    public void Unregister(string contextId) => _driversByContext.TryRemove(contextId, out _);

    /// <returns>Null unless the window is alive, and belongs to no driver.</returns>
    public string? SessionOfUnclaimed(string targetId) =>
        _unclaimed.FirstOrDefault(window => window.Value == targetId).Key;

    /// <summary>Gives a driver a window that was opened before the driver existed, and sets it up.</summary>
    public DevToolsWindow Claim(string targetId, DevToolsDriver driver)
    {
        var sessionId = SessionOfUnclaimed(targetId) ?? throw ProtocolException.WindowClosed();
        var target = driver.AddWindow(sessionId, targetId);
        _targetsBySession[sessionId] = target;
        _unclaimed.TryRemove(sessionId, out _);
        target.SetUp();
        return target.Window;
    }

    /// <summary>Attaches to new targets of these types, and holds each until it has been set up.</summary>
    private static JsonObject AutoAttach(params string[] types) =>
        new()
        {
            ["autoAttach"] = true,
            ["waitForDebuggerOnStart"] = true,
            ["flatten"] = true,
            ["filter"] = new JsonArray([.. types.Select(type => new JsonObject { ["type"] = type })]),
        };

    private void Route(string method, JsonElement parameters, string? sessionId)
    {
        var source = sessionId is null ? null : _targetsBySession.GetValueOrDefault(sessionId);
        switch (method)
        {
            case "Target.attachedToTarget":
                Attach(parameters.Text("sessionId"), parameters.GetProperty("targetInfo"), source);
                break;
            case "Target.detachedFromTarget":
                Detach(parameters.Text("sessionId"));
                break;
            case "Inspector.targetCrashed" when source is null && sessionId is not null:
                Detach(sessionId);
                break;
            case "Browser.downloadWillBegin" or "Browser.downloadProgress":
                foreach (var driver in _driversByContext.Values)
                {
                    driver.Downloads.OnEvent(method, parameters);
                }

                break;
            default:
                source?.OnEvent(method, parameters);
                break;
        }
    }

    private void Attach(string sessionId, JsonElement info, DevToolsAttachment? parent)
    {
        var targetId = info.Text("targetId");
        var driver = parent?.Driver
            ?? _driversByContext.GetValueOrDefault(info.TextOrNull("browserContextId") ?? DefaultContext)
            ?? _driversByContext.GetValueOrDefault(DefaultContext);
        DevToolsAttachment? target = info.Text("type") switch
        {
            _ when driver is null => null,
            "service_worker" => new DevToolsWorker(driver, sessionId, TargetKinds.ServiceWorker, parent),
            "shared_worker" => new DevToolsWorker(driver, sessionId, TargetKinds.SharedWorker, parent),
            "iframe" when parent is DevToolsTarget around => around.Window.AddFrameTarget(sessionId, targetId, around),
            _ when parent is null => driver.AddWindow(sessionId, targetId),
            _ => new DevToolsWorker(driver, sessionId, TargetKinds.DedicatedWorker, parent),
        };
        if (target is null)
        {
            _unclaimed[sessionId] = targetId;
            connection
                .SendAsync("Runtime.runIfWaitingForDebugger", null, sessionId, Deadline.Grace, CancellationToken.None)
                .IgnoreFailure();
            return;
        }

        _targetsBySession[sessionId] = target;
        target.SetUp();
    }

    private void Detach(string sessionId)
    {
        if (_unclaimed.TryRemove(sessionId, out _))
        {
            connection.Abandon(sessionId, ProtocolException.WindowClosed);
        }

        if (!_targetsBySession.TryRemove(sessionId, out var target))
        {
            return;
        }

        // The browser says nothing of the frames and workers when their page goes.
        foreach (var child in _targetsBySession.Values.Where(other => other.Parent == target))
        {
            Detach(child.SessionId);
        }

        target.OnDetached();
    }

    private async Task ReportLossAsync()
    {
        var reason = await connection.Closed.ConfigureAwait(false);
        foreach (var driver in _driversByContext.Values)
        {
            // One that is still joining fails its start instead, and may have another protocol to fall back on.
            if (driver.ContextId != DefaultContext || driver.FirstWindow is not null)
            {
                driver.Host.ReportLost(reason);
            }
        }
    }
}
