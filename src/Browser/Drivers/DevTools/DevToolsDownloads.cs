namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Has the browser save a session's downloads under their ids, and hands over each that is whole.</summary>
internal sealed class DevToolsDownloads(DevToolsDriver driver)
{
    // Touched by the reading thread alone.
    private readonly Dictionary<string, string> _names = [];

    private DownloadStore Store => driver.Host.Downloads;

    public Task EnableAsync(CancellationToken cancellationToken) =>
        driver.SendAsync(
            "Browser.setDownloadBehavior",
            driver.InContext(
                new()
                {
                    ["behavior"] = "allowAndName",
                    ["downloadPath"] = Store.StagingFolder,
                    ["eventsEnabled"] = true,
                }
            ),
            cancellationToken
        );

    /// <summary>These events do not name their context, so every session sees them all.</summary>
    public void OnEvent(string method, JsonElement download)
    {
        var id = download.Text("guid");
        if (method == "Browser.downloadWillBegin" && driver.HasFrame(download.Text("frameId")))
        {
            _names[id] = download.Text("suggestedFilename");
        }
        else if (download.TextOrNull("state") is { } state and not "inProgress" && _names.Remove(id, out var name))
        {
            if (state == "completed")
            {
                Store.Complete(Path.Combine(Store.StagingFolder, id), name);
            }
            else
            {
                Store.Fail(name, "it broke off");
            }
        }
    }
}
