using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// The route by which chromedriver and msedgedriver pass one DevTools command to the current window. It is faster than
/// the standard commands, and unlike them does not rely on the page's own <c>JSON</c> and <c>Promise</c>. It is for a
/// caller that has the turn.
/// </summary>
internal sealed class DevToolsTunnel(Cursor cursor, Capabilities granted)
{
    private bool _isProven;

    /// <summary>
    /// It is settled once a window has been set up: a server in front of the driver may not pass the route on.
    /// </summary>
    public bool IsOpen { get; private set; } =
        (granted["chrome"]?.Find("chromedriverVersion") ?? granted["msedge"]?.Find("msedgedriverVersion")) is not null;

    /// <summary>
    /// Has the current window behave as if it were in front, which also shows whether the route is there.
    /// </summary>
    public async Task SetUpWindowAsync()
    {
        try
        {
            if (IsOpen)
            {
                await SendAsync("Emulation.setFocusEmulationEnabled", new() { ["enabled"] = true })
                    .ConfigureAwait(false);
            }

            _isProven = true;
        }
        catch (ProtocolException error) when (!_isProven && error.Error != ProtocolException.NoSuchWindow)
        {
            IsOpen = false;
        }

        // Ahead of the page's own scripts, the guard sees each event before any of their listeners.
        if (IsOpen)
        {
            await SendAsync("Page.addScriptToEvaluateOnNewDocument", new() { ["source"] = PageScriptSource.Installer })
                .ConfigureAwait(false);
        }
    }

    public Task<JsonElement> SendAsync(string method, JsonObject parameters) =>
        cursor.SendAsync("sendCommandAndGetResult", new() { ["cmd"] = method, ["params"] = parameters });

    /// <summary>Awaits an expression in the top frame.</summary>
    /// <returns>Its text, or null if a dialog interrupted it.</returns>
    public async Task<string?> EvaluateAsync(string expression)
    {
        var reply = await SendAsync("Runtime.evaluate", new() { ["expression"] = expression, ["awaitPromise"] = true })
            .ConfigureAwait(false);
        await Evaluation.ThrowIfFailedAsync(reply, SendAsync).ConfigureAwait(false);
        return reply.Find("result")?.TextOrNull("value");
    }

    /// <summary>A mouse, keyboard and touch screen for one window.</summary>
    public DevToolsInput CreateInput()
    {
        // It sends several messages without waiting, which must stay in order here too.
        Task previous = Task.CompletedTask;
        return new DevToolsInput(
            (method, parameters, _) =>
            {
                var next = SendAfterAsync(previous, method, parameters);
                previous = next;
                return next;
            },
            granted.Platform
        );

        async Task<JsonElement> SendAfterAsync(Task earlier, string method, JsonObject? parameters)
        {
            await earlier.IgnoringFailure();
            return await SendAsync(method, parameters ?? []).ConfigureAwait(false);
        }
    }
}
