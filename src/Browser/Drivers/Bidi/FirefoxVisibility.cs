namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Hides a page by minimizing its window.</summary>
internal sealed class FirefoxVisibility : IVisibility
{
    public async Task SetVisibleAsync(IWindow window, bool isVisible, CancellationToken cancellationToken)
    {
        var own = (BidiWindow)window;
        var state = new JsonObject { ["state"] = isVisible ? "normal" : "minimized" };
        await own.SetStateAsync("hide a window", state, cancellationToken).ConfigureAwait(false);

        // Firefox's own events about the active window are kept from pages, since users take turns at it.
        var announce =
            $"({PageScriptSource.Function("announceFocus", "firefox-focus")}({(isVisible ? "true" : "false")}), '')";
        await own.Top.EvaluateAsync(announce, cancellationToken).ConfigureAwait(false);
    }
}
