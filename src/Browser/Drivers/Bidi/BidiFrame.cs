using System.Diagnostics.CodeAnalysis;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A browsing context. Runs scripts in whichever document it has now.</summary>
/// <param name="parent">Null for a window's top frame.</param>
[SuppressMessage(
    "Design",
    "CA1001:Types that own disposable fields should be disposable",
    Justification = "The source has no timer, and its token is used after the frame has gone."
)]
internal sealed class BidiFrame(BidiWindow window, string context, BidiFrame? parent) : IFrame
{
    private const string IsCrashPage = "document.documentURI.startsWith('about:tabcrashed')";

    // Chromium gives these causes no code of their own.
    private static readonly string[] NeverRan = ["Cannot find context"];
    private static readonly string[] Interrupted =
    [
        "context was destroyed",
        "navigated or closed",
        "Promise was collected",
        "contexts cleared",
    ];

    private readonly CancellationTokenSource _destroyed = new();

    public BidiWindow Window => window;

    public string Context => context;

    public NavigationProgress Progress { get; } = new();

    public InputSender? OwnInput { get; private set; }

    public bool IsDestroyed => _destroyed.IsCancellationRequested;

    public async Task<string> AskAsync(string request, CancellationToken cancellationToken)
    {
        // A document that was there before the set-up, such as a new window's blank one, has no page script yet.
        var reply = await EvaluateInSandboxAsync(PageScriptSource.Ask(request), cancellationToken)
            .ConfigureAwait(false);
        return reply.TextOrNull("value") ?? await InstallAndAskAsync(request, cancellationToken).ConfigureAwait(false);
    }

    public async Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken) =>
        (await EvaluateAsync(expression, sandbox: null, cancellationToken).ConfigureAwait(false)).Text("value");

    public async Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken)
    {
        var question =
            $"(frame => [frame?.contentWindow, window.crossOriginIsolated && !frame?.contentDocument])({PageScriptSource.Node(node)})";
        var answer = (await EvaluateInSandboxAsync(question, cancellationToken).ConfigureAwait(false)).GetProperty(
            "value"
        );
        var id = answer[0].Find("value")?.TextOrNull("context") ?? throw new DocumentGoneException(mayHaveRun: false);
        var child = window.Driver.Browser.ChildOf(this, id);

        // Firefox gives such a frame a process of its own whatever its preferences say, and raises input in one
        // process.
        var isApart = OwnInput is not null || answer[1].IsTrue("value");
        var needsOwnInput = isApart && window.Driver.Capabilities.Family == BrowserFamily.Firefox;
        child.OwnInput = needsOwnInput ? child.OwnInput ?? new BidiInput(child).SendAsync : null;
        return child;
    }

    public async Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken)
    {
        var input = (
            await EvaluateInSandboxAsync(PageScriptSource.Node(node), cancellationToken).ConfigureAwait(false)
        ).TextOrNull("sharedId") ?? throw new DocumentGoneException(mayHaveRun: false);
        await SendAsync(
                "input.setFiles",
                new()
                {
                    ["context"] = context,
                    ["element"] = new JsonObject { ["sharedId"] = input },
                    ["files"] = Json.ToArray(paths),
                },
                cancellationToken
            )
            .ConfigureAwait(false);
    }

    public Task<JsonElement> EvaluateInSandboxAsync(string expression, CancellationToken cancellationToken) =>
        EvaluateAsync(expression, BidiBrowser.Sandbox, cancellationToken);

    /// <summary>
    /// Waits for a navigation that is under way, and for settings that are on their way to the browser.
    /// </summary>
    public async ValueTask UntilReadyAsync(CancellationToken cancellationToken)
    {
        await window.Driver.UntilConfiguredAsync(cancellationToken).ConfigureAwait(false);
        await Progress.UntilSettledAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Sends a command about this frame, which fails at once if the frame goes.</summary>
    public async Task<JsonElement> SendAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        if (IsDestroyed)
        {
            throw Gone(mayHaveRun: false);
        }

        using var linked = CancellationTokenSource.CreateLinkedTokenSource(_destroyed.Token, cancellationToken);
        try
        {
            return await window.Driver.SendAsync(method, parameters, linked.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            throw Gone(mayHaveRun: true);
        }
        catch (ProtocolException error)
            when (error.Error is "no such frame" or "no such node"
                || Mentions(error, NeverRan)
                || Mentions(error, Interrupted)
            )
        {
            throw Gone(mayHaveRun: error.Error != "no such node" && !Mentions(error, NeverRan));
        }

        static bool Mentions(Exception error, string[] causes) =>
            causes.Any(cause => error.Message.Contains(cause, StringComparison.Ordinal));
    }

    public bool IsWithin(BidiFrame other) => this == other || parent?.IsWithin(other) == true;

    public void OnDestroyed()
    {
        // Not on this thread, which reads from the browser.
        _destroyed.CancelAsync().IgnoreFailure();
        Progress.Abandon();
        if (parent is null)
        {
            window.Driver.RemoveWindow(window);
        }
    }

    /// <summary>
    /// BiDi has no event for a crash. Firefox puts a page of its own in the tab, which gets no page script either.
    /// </summary>
    private async Task<string> InstallAndAskAsync(string request, CancellationToken cancellationToken)
    {
        var question = $"if (!({IsCrashPage})) {{ {PageScriptSource.Installer}\n{PageScriptSource.Ask(request)} }}";
        var reply = await EvaluateInSandboxAsync(question, cancellationToken).ConfigureAwait(false);
        if (reply.TextOrNull("value") is { } answer)
        {
            return answer;
        }

        window.Driver.Host.ReportLost("its tab crashed");
        throw new DocumentGoneException(mayHaveRun: false);
    }

    private BrowserException Gone(bool mayHaveRun) =>
        window.Frame.IsDestroyed ? ProtocolException.WindowClosed() : new DocumentGoneException(mayHaveRun);

    private async Task<JsonElement> EvaluateAsync(
        string expression,
        string? sandbox,
        CancellationToken cancellationToken
    )
    {
        await UntilReadyAsync(cancellationToken).ConfigureAwait(false);
        var parameters = new JsonObject
        {
            ["expression"] = expression,
            ["target"] = new JsonObject { ["context"] = context, ["sandbox"] = sandbox }.WithoutNulls(),
            ["awaitPromise"] = true,
        };
        var reply = await SendAsync("script.evaluate", parameters, cancellationToken).ConfigureAwait(false);
        return reply.Find("exceptionDetails") is { } details
            ? throw new ScriptException(details.Text("text"))
            : reply.GetProperty("result");
    }
}
