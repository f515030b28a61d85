namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Hides a page by minimizing its window.</summary>
internal sealed class DevToolsVisibility : IVisibility
{
    public async Task SetVisibleAsync(IWindow window, bool isVisible, CancellationToken cancellationToken)
    {
        var target = ((DevToolsWindow)window).Target;
        var around = await target
            .SendAsync("Browser.getWindowForTarget", null, cancellationToken)
            .ConfigureAwait(false);
        var state = new JsonObject
        {
            ["windowId"] = (int)around.Number("windowId"),
            ["bounds"] = new JsonObject { ["windowState"] = isVisible ? "normal" : "minimized" },
        };

        // While this is on, a page is focused and visible whatever becomes of its window.
        await target
            .SendAsync("Emulation.setFocusEmulationEnabled", new() { ["enabled"] = isVisible }, cancellationToken)
            .ConfigureAwait(false);
        await target.SendAsync("Browser.setWindowBounds", state, cancellationToken).ConfigureAwait(false);
    }
}
