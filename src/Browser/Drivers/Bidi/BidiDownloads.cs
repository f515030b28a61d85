namespace Fluent.Browser.Drivers.Bidi;

/// <summary>
/// Has the browser save a session's downloads in its staging folder, and hands over each that is whole.
/// </summary>
internal sealed class BidiDownloads(BidiDriver driver)
{
    private const string Command = "browser.setDownloadBehavior";

    // Touched by the reading thread alone.
    private readonly Dictionary<string, string> _names = [];

    private bool _isMissing;

    private DownloadStore Store => driver.Host.Downloads;

    public async Task EnableAsync(CancellationToken cancellationToken)
    {
        var behavior = new JsonObject { ["type"] = "allowed", ["destinationFolder"] = Store.StagingFolder };
        var sent = driver.ConfigureAsync(Command, new() { ["downloadBehavior"] = behavior }, cancellationToken);
        _isMissing = !await sent.IsKnownAsync().ConfigureAwait(false);
        if (_isMissing && driver.Host.Options.DownloadFolder is not null)
        {
            driver.Host.Logger.BrowserTooOld(driver.Capabilities, "save downloads in the DownloadFolder", Command);
        }
    }

    public void ThrowIfMissing()
    {
        if (_isMissing)
        {
            throw driver.TooOldTo("report downloads", Command);
        }
    }

    public void OnEvent(string method, JsonElement download)
    {
        // Only newer browsers give a download an id.
        var key = download.TextOrNull("download")
            ?? $"{download.Text("context")} {download.TextOrNull("navigation")} {download.Text("url")}";
        if (method == "browsingContext.downloadWillBegin")
        {
            _names[key] = download.Text("suggestedFilename");
        }
        else if (_names.Remove(key, out var name))
        {
            if (download.Text("status") == "complete" && download.TextOrNull("filepath") is { } path)
            {
                Store.Complete(path, name);
            }
            else
            {
                Store.Fail(name, "it broke off");
            }
        }
    }
}
