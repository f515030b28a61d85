namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Has the browser save a session's downloads under their ids, and hands over each that is whole.</summary>
internal sealed class DevToolsDownloads(DevToolsDriver driver)
{
    private const string Command = "Browser.setDownloadBehavior";

    // Touched by the reading thread alone.
    private readonly Dictionary<string, string> _names = [];

    private volatile bool _isMissing;
    private volatile bool _hasBegunAny;

    public bool HasBegunAny => _hasBegunAny;

    private DownloadStore Store => driver.Host.Downloads;

    public async Task EnableAsync(CancellationToken cancellationToken)
    {
        var behavior = new JsonObject
        {
            ["behavior"] = "allowAndName",
            ["downloadPath"] = Store.StagingFolder,
            ["eventsEnabled"] = true,
        };
        var sent = driver.SendAsync(Command, driver.InContext(behavior), cancellationToken);
        _isMissing = !await sent.IsKnownAsync().ConfigureAwait(false);

        // In somebody else's browser this is sent only once a test listens, which is too late to fail that.
        var isWanted =
            driver.Host.Options.DownloadFolder is not null || driver.ContextId == DevToolsBrowser.DefaultContext;
        if (_isMissing && isWanted)
        {
            driver.Host.Logger.BrowserTooOld(driver.Capabilities, "save or report downloads", Command);
        }
    }

    public void ThrowIfMissing()
    {
        if (_isMissing)
        {
            throw driver.TooOldTo("report downloads", Command);
        }
    }

    /// <summary>These events do not name their context, so every session sees them all.</summary>
    public void OnEvent(string method, JsonElement download)
    {
        var id = download.Text("guid");
        if (method == "Browser.downloadWillBegin" && driver.HasFrame(download.Text("frameId")))
        {
            _hasBegunAny = true;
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
