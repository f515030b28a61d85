namespace Fluent.Browser.Drivers.Bidi;

/// <summary>What the events of one frame say about its navigations.</summary>
internal sealed class NavigationProgress
{
    private readonly StateMonitor _monitor = new();
    private string? _underWay;

    /// <summary>The address that the frame last arrived at.</summary>
    public string Url { get; private set; } = "about:blank";

    /// <summary>How many navigations have started.</summary>
    public int Starts { get; private set; }

    /// <summary>How many have turned out to be downloads.</summary>
    public int Downloads { get; private set; }

    /// <summary>Why the latest could not be fetched, if it could not.</summary>
    public string? Failure { get; private set; }

    /// <summary>How many have ended in a loaded page, or at a fragment.</summary>
    public int Arrivals { get; private set; }

    /// <summary>Waits a little for news of a navigation later than those counted.</summary>
    public ValueTask UntilNewsAsync(int starts, int arrivals, CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => Starts > starts || Arrivals > arrivals, Deadline.Grace / 2, cancellationToken);

    /// <summary>Waits until no navigation is on its way to a new document.</summary>
    public ValueTask UntilSettledAsync(CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => _underWay is null, cancellationToken);

    /// <summary>Stops waiting for the navigation that is under way.</summary>
    public void Abandon() => _monitor.Change(() => _underWay = null);

    /// <summary>
    /// For a browser that says nothing of downloads: a navigation whose response is not soon followed by a document
    /// was one.
    /// </summary>
    public async Task EndUnlessCommittedAsync(JsonElement responseStarted)
    {
        var isRedirect = responseStarted.GetProperty("response").Number("status") is 301 or 302 or 303 or 307 or 308;
        if (!isRedirect && responseStarted.TextOrNull("navigation") is { } navigation)
        {
            await Task.Delay(Deadline.Grace).ConfigureAwait(false);
            _monitor.Change(() => _underWay = _underWay == navigation ? null : _underWay);
        }
    }

    public void OnEvent(string method, JsonElement parameters) =>
        _monitor.Change(() =>
        {
            switch (method)
            {
                case "browsingContext.navigationStarted":
                    // One that another program takes, such as mailto:, has no end. One that waits on a beforeunload
                    // warning has no URL yet.
                    _underWay = parameters.TextOrNull("url")?.Split(':')[0]
                        is null
                            or "http"
                            or "https"
                            or "file"
                            or "blob"
                            or "data"
                            or "about"
                        ? parameters.TextOrNull("navigation")
                        : null;
                    Starts++;
                    Failure = null;
                    break;
                case "browsingContext.navigationCommitted":
                    Url = parameters.TextOrNull("url") ?? Url;
                    End();
                    break;
                case "browsingContext.downloadWillBegin":
                    Downloads++;
                    End();
                    break;
                case "browsingContext.load" or "browsingContext.fragmentNavigated":
                    Arrivals++;
                    End();
                    break;
                case "browsingContext.navigationFailed"
                or "browsingContext.navigationAborted"
                or "browsingContext.domContentLoaded":
                    End();
                    break;
                case "network.fetchError"
                    when _underWay is not null && parameters.TextOrNull("navigation") == _underWay:
                    Failure = parameters.TextOrNull("errorText");
                    End();
                    break;
                case "browsingContext.userPromptClosed"
                    when parameters.TextOrNull("type") is null or "beforeunload" && !parameters.IsTrue("accepted"):
                    _underWay = null;
                    break;
            }

            void End() => _underWay = _underWay == parameters.TextOrNull("navigation") ? null : _underWay;
        });
}
