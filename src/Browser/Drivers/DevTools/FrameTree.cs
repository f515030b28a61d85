namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A world in which scripts run, and the target that hosts it.</summary>
/// <param name="UniqueId">Unlike a context's number, it is never used again by another process.</param>
internal sealed record ScriptContext(DevToolsTarget Target, int Id, string UniqueId);

/// <summary>
/// What the events of one page say about its frames: where each lives, its script contexts, and how far it has loaded.
/// </summary>
internal sealed class FrameTree
{
    // A requested navigation may never start (mailto:, a blocked form). Once one has, the browser itself holds back
    // messages to a top frame.
    private static readonly TimeSpan NavigationPatience = TimeSpan.FromMilliseconds(500);

    private readonly StateMonitor _monitor = new();
    private readonly Dictionary<string, FrameState> _frames = [];
    private readonly Queue<string> _recentLoaders = new();
    private readonly DevToolsTarget _page;
    private bool _isLoaded = true;
    private bool _isParsed = true;
    private int _documents;

    public FrameTree(DevToolsTarget page)
    {
        _page = page;
        _frames[page.FrameId] = new FrameState(page);
    }

    private enum Progress
    {
        Idle,
        Requested,
        Started,
    }

    public bool IsClosed { get; private set; }

    /// <summary>How many navigations have ended in this page, with or without a new document.</summary>
    public int Commits { get; private set; }

    /// <summary>What the browser's error page stands in for, while it shows one.</summary>
    public string? UnreachableUrl { get; private set; }

    /// <summary>
    /// Waits for a later navigation than <paramref name="commits"/>, of that loader if one is named, and then until
    /// whatever page it led to has loaded.
    /// </summary>
    public ValueTask UntilLoadedAsync(
        int commits,
        string? loaderId,
        CancellationToken cancellationToken,
        NavigationStage stage = NavigationStage.Load
    ) =>
        _monitor.UntilAsync(
            () =>
                IsClosed
                    ? throw ProtocolException.WindowClosed()
                    : HasReached(stage)
                        && (loaderId is null ? Commits > commits : _recentLoaders.Contains(loaderId))
                        && _frames[_page.FrameId].Navigation != Progress.Started,
            cancellationToken
        );

    /// <summary>
    /// Waits for a navigation that is under way in a frame, so that nothing is read from the document that it replaces.
    /// </summary>
    public async ValueTask UntilSettledAsync(string frameId, CancellationToken cancellationToken)
    {
        if (_monitor.Read(() => Find(frameId).Navigation) == Progress.Idle)
        {
            return;
        }

        await _monitor
            .UntilAsync(() => Find(frameId).Navigation == Progress.Idle, NavigationPatience, cancellationToken)
            .ConfigureAwait(false);
        _monitor.Change(() => Find(frameId).ForgetRequest());
        if (frameId != _page.FrameId)
        {
            await _monitor
                .UntilAsync(() => Find(frameId).Navigation != Progress.Started, cancellationToken)
                .ConfigureAwait(false);
        }
    }

    /// <summary>Ends when the top frame next has a new document.</summary>
    public Task NextDocumentAsync(CancellationToken cancellationToken)
    {
        var before = _monitor.Read(() => _documents);
        return _monitor.UntilAsync(() => _documents > before, cancellationToken).AsTask();
    }

    /// <summary>The frame's target, and its context in the page's world or in ours if that exists yet.</summary>
    public (DevToolsTarget Target, ScriptContext? Context) Locate(string frameId, bool isolated) =>
        _monitor.Read(() =>
        {
            var frame = Find(frameId);
            return (frame.Target, isolated ? frame.Isolated : frame.Main);
        });

    /// <summary>The frame whose own world is a script context, or null if there is none.</summary>
    public string? FrameOfContext(DevToolsTarget target, int contextId) =>
        _monitor.Read(() =>
            _frames.FirstOrDefault(frame => frame.Value.Target == target && frame.Value.Main?.Id == contextId).Key
        );

    public bool Contains(string frameId) => _monitor.Read(() => _frames.ContainsKey(frameId));

    public void OnAttached(DevToolsTarget target) =>
        _monitor.Change(() => _frames[target.FrameId] = new FrameState(target));

    public void OnDetached(DevToolsTarget target) =>
        _monitor.Change(() =>
        {
            IsClosed |= target == _page;
            foreach (var (id, _) in _frames.Where(frame => frame.Value.Target == target).ToList())
            {
                _frames.Remove(id);
            }
        });

    public void OnEvent(DevToolsTarget source, string method, JsonElement parameters) =>
        _monitor.Change(() =>
        {
            if (method.StartsWith("Runtime.", StringComparison.Ordinal))
            {
                OnContextEvent(source, method, parameters);
            }
            else if (!IsClosed)
            {
                OnPageEvent(source, method, parameters);
            }
        });

    private bool HasReached(NavigationStage stage) =>
        _isLoaded || stage == NavigationStage.Commit || (stage == NavigationStage.DomContentLoaded && _isParsed);

    private FrameState Find(string frameId) =>
        IsClosed
            ? throw ProtocolException.WindowClosed()
            : _frames.GetValueOrDefault(frameId) ?? throw new DocumentGoneException(mayHaveRun: false);

    /// <summary>
    /// The frame as hosted by <paramref name="target"/>: it starts afresh when it has moved to another process.
    /// </summary>
    private FrameState Hosted(string frameId, DevToolsTarget target) =>
        _frames.TryGetValue(frameId, out var frame) && frame.Target == target
            ? frame
            : _frames[frameId] = new FrameState(target);

    private void OnContextEvent(DevToolsTarget source, string method, JsonElement parameters)
    {
        if (method == "Runtime.executionContextCreated")
        {
            var created = parameters.GetProperty("context");
            var about = created.Find("auxData") ?? default;
            if (about.TextOrNull("frameId") is not { } frameId)
            {
                return;
            }

            var context = new ScriptContext(source, (int)created.Number("id"), created.Text("uniqueId"));
            if (about.IsTrue("isDefault"))
            {
                Hosted(frameId, source).Main = context;
            }
            else if (created.Text("name") == DevToolsTarget.WorldName)
            {
                Hosted(frameId, source).Isolated = context;
            }
        }
        else if (method is "Runtime.executionContextDestroyed" or "Runtime.executionContextsCleared")
        {
            var destroyed = parameters.TextOrNull("executionContextUniqueId");
            foreach (var frame in _frames.Values.Where(frame => frame.Target == source))
            {
                frame.Main = destroyed is null || frame.Main?.UniqueId == destroyed ? null : frame.Main;
                frame.Isolated = destroyed is null || frame.Isolated?.UniqueId == destroyed ? null : frame.Isolated;
            }
        }
    }

    private void OnPageEvent(DevToolsTarget source, string method, JsonElement parameters)
    {
        var frameId = parameters.TextOrNull("frameId") ?? _page.FrameId;
        var frame = _frames.GetValueOrDefault(frameId);
        switch (method)
        {
            case "Page.frameAttached" when frame is null:
                Hosted(frameId, source);
                break;
            case "Page.frameDetached" when parameters.TextOrNull("reason") != "swap":
                _frames.Remove(frameId);
                break;
            case "Page.frameRequestedNavigation"
                when frame is { Navigation: Progress.Idle } && parameters.Text("disposition") == "currentTab":
                frame.Navigation = Progress.Requested;
                break;
            case "Page.frameStartedNavigating" when frame is not null:
                frame.Navigation = Progress.Started;
                frame.IsLeavingDocument =
                    parameters.TextOrNull("navigationType") is not ("sameDocument" or "historySameDocument");
                break;
            case "Page.frameNavigated":
                OnCommitted(
                    source,
                    parameters.GetProperty("frame"),
                    isRestored: parameters.TextOrNull("type") == "BackForwardCacheRestore"
                );
                break;
            case "Page.domContentEventFired" when source == _page:
                _isParsed = true;
                break;
            case "Page.loadEventFired" when source == _page:
                _isLoaded = true;
                break;
            case "Page.frameStoppedLoading":
                _isLoaded |= frameId == _page.FrameId;
                frame?.Navigation = Progress.Idle;
                break;
            // The old document may change its own address while the new one is on its way.
            case "Page.navigatedWithinDocument"
                when frame is not { Navigation: Progress.Started, IsLeavingDocument: true }:
                Commits++;
                frame?.Navigation = Progress.Idle;
                break;
            case "Page.downloadWillBegin":
                frame?.Navigation = Progress.Idle;
                break;
            case "Page.javascriptDialogClosed"
                when !parameters.IsTrue("result") && frame is { Navigation: not Progress.Idle }:
                // The user chose to stay on the page.
                Commits++;
                frame.Navigation = Progress.Idle;
                break;
        }
    }

    private void OnCommitted(DevToolsTarget source, JsonElement frame, bool isRestored)
    {
        Hosted(frame.Text("id"), source).Navigation = Progress.Idle;
        Commits++;
        if (frame.Text("id") != _page.FrameId)
        {
            return;
        }

        _isLoaded = isRestored;
        _isParsed = isRestored;
        _documents++;
        UnreachableUrl = frame.TextOrNull("unreachableUrl");
        _page.Driver.Host.VisitedOrigins.Add(frame.Text("url"));
        _recentLoaders.Enqueue(frame.Text("loaderId"));
        if (_recentLoaders.Count > 32)
        {
            _recentLoaders.Dequeue();
        }

        // The old document's frames go with it, unannounced when the process changes.
        foreach (var (id, _) in _frames.Where(other => !isRestored && other.Key != _page.FrameId).ToList())
        {
            _frames.Remove(id);
        }
    }

    private sealed class FrameState(DevToolsTarget target)
    {
        public DevToolsTarget Target => target;

        public ScriptContext? Main { get; set; }

        public ScriptContext? Isolated { get; set; }

        public Progress Navigation { get; set; }

        public bool IsLeavingDocument { get; set; }

        public void ForgetRequest() => Navigation = Navigation == Progress.Requested ? Progress.Idle : Navigation;
    }
}
