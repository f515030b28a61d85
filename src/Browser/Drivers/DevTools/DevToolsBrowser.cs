using System.Collections.Concurrent;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The connection to one browser, which routes each event to the session or target that it is about.</summary>
internal sealed class DevToolsBrowser(JsonConnection connection)
{
    /// <summary>The driver that is registered for it gets the pages of all contexts that have no other.</summary>
    public const string DefaultContext = "";

    private readonly ConcurrentDictionary<string, DevToolsDriver> _driversByContext = new();
    private readonly ConcurrentDictionary<string, DevToolsTarget> _targetsBySession = new();

    public JsonConnection Connection => connection;

    /// <summary>The browser's name and version, such as <c>Chrome/156.0.1</c>.</summary>
    public string Product { get; private set; } = "";

    public string UserAgent { get; private set; } = "";

    /// <summary>Attaches to new targets of one type, and holds each until it has been set up.</summary>
    public static JsonObject AutoAttach(string type) => new()
    {
        ["autoAttach"] = true,
        ["waitForDebuggerOnStart"] = true,
        ["flatten"] = true,
        ["filter"] = new JsonArray(new JsonObject { ["type"] = type }),
    };

    public async Task ConnectAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        connection.Start(Route);
        _ = Background.Run(ReportLossAsync);
        var version = connection.SendAsync("Browser.getVersion", null, null, timeout, cancellationToken);
        await Task.WhenAll(version, connection.SendAsync("Target.setAutoAttach", AutoAttach("page"), null, timeout, cancellationToken)).ConfigureAwait(false);
        var about = await version.ConfigureAwait(false);
        (Product, UserAgent) = (about.Text("product"), about.Text("userAgent"));
    }

    public void Register(string contextId, DevToolsDriver driver) => _driversByContext[contextId] = driver;

    public void Unregister(string contextId) => _driversByContext.TryRemove(contextId, out _);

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

    private void Attach(string sessionId, JsonElement info, DevToolsTarget? parent)
    {
        var target = parent is not null
            ? parent.Window.AddFrameTarget(sessionId, info.Text("targetId"), parent)
            : (_driversByContext.GetValueOrDefault(info.TextOrNull("browserContextId") ?? DefaultContext) ?? _driversByContext.GetValueOrDefault(DefaultContext))
                ?.AddWindow(sessionId, info.Text("targetId"));
        if (target is null)
        {
            connection.SendAsync("Runtime.runIfWaitingForDebugger", null, sessionId, Polling.Grace, CancellationToken.None).IgnoreFailure();
            return;
        }

        _targetsBySession[sessionId] = target;
        target.SetUp();
    }

    private void Detach(string sessionId)
    {
        if (!_targetsBySession.TryRemove(sessionId, out var target))
        {
            return;
        }

        // The browser says nothing of the frames' targets when their page goes.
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
            if (driver.SessionId != DefaultContext || driver.FirstWindow is not null)
            {
                driver.Host.ReportLost(reason);
            }
        }
    }
}
