using System.Collections.Concurrent;
using Fluent.Browser.Drivers.Messaging;
using Nito.AsyncEx;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The connection to one browser, which routes each event to the session or frame that it is about.</summary>
internal sealed class BidiBrowser
{
    /// <summary>The sandbox of the page script.</summary>
    public const string Sandbox = "fluent-browser";

    private readonly ConcurrentDictionary<string, BidiDriver> _driversByUserContext = new();
    private readonly ConcurrentDictionary<string, BidiFrame> _frames = new();
    private readonly Lazy<Task<bool>> _workerRequests;
    private readonly BidiChallenges _challenges;

    private BidiBrowser(JsonConnection connection)
    {
        Connection = connection;
        Intercept = new(AddInterceptAsync, AsyncLazyFlags.RetryOnFailure);
        HasContextProxies = new(TryContextProxyAsync, AsyncLazyFlags.RetryOnFailure);
        _challenges = new(connection);
        _workerRequests = new(AttributeWorkerRequestsAsync);
    }

    /// <summary>The <c>unhandledPromptBehavior</c> that leaves every dialog to us.</summary>
    public static JsonObject PromptBehavior => new() { ["default"] = "ignore", ["beforeUnload"] = "ignore" };

    public JsonConnection Connection { get; }

    public SharedFocus Focus { get; } = new();

    /// <summary>
    /// The id of the intercept that all sessions share. One cannot be limited to a user context, and one for each
    /// window would miss a pop-up's first request. It holds up only sessions that have subscribed to requests.
    /// </summary>
    public AsyncLazy<string> Intercept { get; }

    /// <summary>Whether a user context can have a proxy of its own.</summary>
    public AsyncLazy<bool> HasContextProxies { get; }

    /// <summary>Whether it says when a navigation turns out to be a download.</summary>
    public bool AnnouncesDownloads { get; private set; } = true;

    public static BidiBrowser Over(IMessageChannel channel)
    {
        var browser = new BidiBrowser(new JsonConnection(channel));
        browser.Connection.Start(browser.Route);
        Background.Run(browser.ReportLossAsync);
        return browser;
    }

    /// <summary>Asks for what every session needs.</summary>
    public async Task SetUpAsync(bool isFirefox, TimeSpan timeout, CancellationToken cancellationToken)
    {
        // A fetch error is all that Firefox says of a navigation that ends in no document.
        await SubscribeAsync("browsingContext", "log", "network.fetchError").ConfigureAwait(false);
        await SendAsync(
                "script.addPreloadScript",
                new() { ["functionDeclaration"] = $"() => {{ {PageScriptSource.Installer} }}", ["sandbox"] = Sandbox }
            )
            .ConfigureAwait(false);
        if (isFirefox)
        {
            var repairs =
                $"() => {{ {PageScriptSource.Function("hideOtherWindows", "firefox-focus")}(); "
                + $"{PageScriptSource.Function("completeDrags", "firefox-drag")}(); }}";
            await SendAsync("script.addPreloadScript", new() { ["functionDeclaration"] = repairs })
                .ConfigureAwait(false);
            await _challenges.DeclineAllAsync(timeout, cancellationToken).ConfigureAwait(false);
        }

        try
        {
            await SubscribeAsync("browsingContext.downloadWillBegin").ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == "invalid argument")
        {
            AnnouncesDownloads = false;
            await SubscribeAsync("network.responseStarted").ConfigureAwait(false);
        }

        Task SubscribeAsync(params string[] events) =>
            SendAsync("session.subscribe", new() { ["events"] = Json.ToArray(events) });

        Task SendAsync(string method, JsonObject parameters) =>
            Connection.SendAsync(method, parameters, null, timeout, cancellationToken);
    }

    /// <summary>
    /// Has a local Firefox treat the requests of shared and service workers as it does those of pages.
    /// </summary>
    /// <returns>False if it is too old for that.</returns>
    public Task<bool> RevealWorkerRequestsAsync(CancellationToken cancellationToken) =>
        _workerRequests.Value.WaitAsync(cancellationToken);

    public void Register(BidiDriver driver) => _driversByUserContext[driver.UserContext] = driver;

    public void Unregister(BidiDriver driver)
    {
        _driversByUserContext.TryRemove(driver.UserContext, out _);
        Forget(frame => frame.Window.Driver == driver);
    }

    public BidiFrame? FindFrame(string? context) => context is null ? null : _frames.GetValueOrDefault(context);

    /// <summary>The frame with an id. A reply may name one before its event has come.</summary>
    public BidiFrame ChildOf(BidiFrame parent, string context) =>
        _frames.GetOrAdd(context, _ => new BidiFrame(parent.Window, context, parent));

    public IEnumerable<BidiFrame> FramesOf(BidiDriver driver) =>
        _frames.Values.Where(frame => frame.Window.Driver == driver);

    /// <summary>Takes in a context that an event or a tree describes.</summary>
    public void Adopt(JsonElement info)
    {
        var context = info.Text("context");
        if (FindFrame(info.TextOrNull("parent")) is { } parent)
        {
            ChildOf(parent, context);
        }
        else if (
            info.Find("parent") is null
            && !_frames.ContainsKey(context)
            && _driversByUserContext.TryGetValue(info.Text("userContext"), out var driver)
        )
        {
            driver.AddWindow(context, info.TextOrNull("clientWindow"), frame => _frames[context] = frame);
        }
    }

    private void Route(string method, JsonElement parameters, string? _)
    {
        if (method == "browsingContext.contextCreated")
        {
            Adopt(parameters);
        }

        var frame = FindFrame(parameters.TextOrNull("context") ?? parameters.Find("source")?.TextOrNull("context"));
        var owner = frame?.Window.Driver
            ?? _driversByUserContext.GetValueOrDefault(parameters.TextOrNull("userContext") ?? "");
        try
        {
            owner?.OnEvent(frame, method, parameters);
        }
        catch (Exception error)
        {
            owner?.Host.ReportUnreadable(method, error);
        }

        if (method == "network.authRequired")
        {
            _challenges.OnChallenge(parameters);
        }

        if (owner is null)
        {
            OnUnownedEvent(method, parameters);
        }

        if (method == "browsingContext.contextDestroyed" && frame is not null)
        {
            // Nothing is said of the frames inside it.
            Forget(other => other.IsWithin(frame));
        }
    }

    private void OnUnownedEvent(string method, JsonElement parameters)
    {
        if (method == "script.realmDestroyed")
        {
            // It says nothing of whose it was.
            foreach (var driver in _driversByUserContext.Values)
            {
                driver.Host.RawEvents.Report(method, parameters);
            }
        }
        else if (method == "network.beforeRequestSent" && parameters.IsTrue("isBlocked"))
        {
            // A worker's, or that of a frame which has just gone. Nobody else will let it go on.
            var request = new JsonObject { ["request"] = parameters.GetProperty("request").Text("request") };
            Connection
                .SendAsync("network.continueRequest", request, null, Deadline.Grace, CancellationToken.None)
                .IgnoreFailure();
        }
        else if (method == "browsingContext.downloadEnd")
        {
            // The window that it began in may have closed.
            foreach (var driver in _driversByUserContext.Values)
            {
                driver.Downloads.OnEvent(method, parameters);
            }
        }
    }

    private void Forget(Func<BidiFrame, bool> match)
    {
        foreach (var frame in _frames.Values.Where(match))
        {
            _frames.TryRemove(frame.Context, out _);
            frame.OnDestroyed();
        }
    }

    /// <summary>For a command whose result all sessions share, so that none of them may cancel it.</summary>
    private Task<JsonElement> SendForAllAsync(string method, JsonObject parameters) =>
        Connection.SendAsync(method, parameters, null, Timeout.InfiniteTimeSpan, CancellationToken.None);

    private async Task<string> AddInterceptAsync()
    {
        var parameters = new JsonObject { ["phases"] = new JsonArray("beforeRequestSent") };
        var added = await SendForAllAsync("network.addIntercept", parameters).ConfigureAwait(false);
        return added.Text("intercept");
    }

    /// <summary>Unknown parameters are ignored, so only the refusal of a bad value shows that this is known.</summary>
    private async Task<bool> TryContextProxyAsync()
    {
        JsonElement created;
        try
        {
            created = await SendForAllAsync("browser.createUserContext", new() { ["proxy"] = "malformed" })
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == "invalid argument")
        {
            return true;
        }

        var context = new JsonObject { ["userContext"] = created.Text("userContext") };
        await SendForAllAsync("browser.removeUserContext", context).ConfigureAwait(false);
        return false;
    }

    private async Task<bool> AttributeWorkerRequestsAsync()
    {
        try
        {
            var ownWindows = new JsonObject { ["moz:scope"] = "chrome", ["maxDepth"] = 0 };
            var tree = await SendForAllAsync("browsingContext.getTree", ownWindows).ConfigureAwait(false);

            // The first window is no session's, so it stays open. An older Firefox lists pages instead.
            var first = tree.GetProperty("contexts")[0];
            if (!first.Text("url").StartsWith("chrome:", StringComparison.Ordinal))
            {
                return false;
            }

            var evaluation = new JsonObject
            {
                ["expression"] = $"{PageScriptSource.Function("attributeWorkerRequests", "firefox-workers")}()",
                ["target"] = new JsonObject { ["context"] = first.Text("context") },
                ["awaitPromise"] = false,
            };
            var outcome = await SendForAllAsync("script.evaluate", evaluation).ConfigureAwait(false);
            return outcome.Find("exceptionDetails") is null;
        }
        catch (ProtocolException)
        {
            // It keeps its own windows to itself.
            return false;
        }
    }

    private async Task ReportLossAsync()
    {
        var reason = await Connection.Closed.ConfigureAwait(false);
        foreach (var driver in _driversByUserContext.Values)
        {
            driver.Host.ReportLost(reason);
        }
    }
}
