namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A browser context with one blank window, which no session has had.</summary>
internal sealed record SpareContext(string Id, string TargetId);

/// <summary>
/// Keeps one context ready in a browser that serves one session after another, since a context's first window needs a
/// new process. It holds no lease, so the browser still ends with its last session.
/// </summary>
internal sealed class SpareContexts(DevToolsBrowser browser)
{
    // A new session is at its busiest at first, and should not share the processor with its successor.
    private static readonly TimeSpan HeadStart = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private Task<SpareContext?>? _spare;
    private int _requests;

    /// <returns>Null if there is none, or it could not be made.</returns>
    public async Task<SpareContext?> TakeAsync()
    {
        Task<SpareContext?>? spare;
        lock (_lock)
        {
            _requests++;
            spare = _spare;
            _spare = null;
        }

        Background.Run(RefillLaterAsync).IgnoreFailure();
        var ready = spare is null ? null : await spare.ConfigureAwait(false);
        if (ready is not null && browser.SessionOfUnclaimed(ready.TargetId) is null)
        {
            // Its process died while it waited.
            Discard(ready.Id);
            return null;
        }

        return ready;
    }

    /// <summary>Starts to make one if there is none, once a second session has shown that more may come.</summary>
    public void Refill()
    {
        lock (_lock)
        {
            if (_requests > 1 && !browser.Connection.Closed.IsCompleted)
            {
                _spare ??= Background.Run(MakeAsync);
            }
        }
    }

    private void Discard(string contextId) =>
        SendAsync("Target.disposeBrowserContext", new() { ["browserContextId"] = contextId }).IgnoreFailure();

    private async Task RefillLaterAsync()
    {
        await Task.Delay(HeadStart).ConfigureAwait(false);
        Refill();
    }

    private async Task<SpareContext?> MakeAsync()
    {
        string? contextId = null;
        try
        {
            var context = await SendAsync("Target.createBrowserContext", new() { ["disposeOnDetach"] = true })
                .ConfigureAwait(false);
            contextId = context.Text("browserContextId");
            var blank = new JsonObject { ["url"] = "about:blank", ["browserContextId"] = contextId };
            var target = await SendAsync("Target.createTarget", blank).ConfigureAwait(false);
            var spare = new SpareContext(contextId, target.Text("targetId"));
            await WarmAsync(spare).ConfigureAwait(false);
            return spare;
        }
        catch (BrowserException)
        {
            // The session makes its own, and reports the fault if it is still there.
            if (contextId is not null)
            {
                Discard(contextId);
            }

            return null;
        }
    }

    /// <summary>The window's process keeps the compiled page script for the pages that it loads next.</summary>
    private async Task WarmAsync(SpareContext spare)
    {
        var sessionId = browser.SessionOfUnclaimed(spare.TargetId) ?? throw ProtocolException.WindowClosed();
        var named = new JsonObject { ["frameId"] = spare.TargetId, ["worldName"] = DevToolsTarget.WorldName };
        var world = await SendAsync("Page.createIsolatedWorld", named, sessionId).ConfigureAwait(false);
        var script = new JsonObject
        {
            ["expression"] = PageScriptSource.Installer,
            ["contextId"] = (int)world.Number("executionContextId"),
        };
        await SendAsync("Runtime.evaluate", script, sessionId).ConfigureAwait(false);
    }

    private Task<JsonElement> SendAsync(string method, JsonObject parameters, string? sessionId = null) =>
        browser.Connection.SendAsync(method, parameters, sessionId, Patience, CancellationToken.None);
}
