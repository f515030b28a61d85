namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// A frame, known by the iframe elements that lead to it. Its scripts run as the jobs of Engine/Page/Script/jobs.js.
/// </summary>
/// <param name="element">The server's id for its iframe. Null, like the parent, for a top frame.</param>
internal sealed class WebDriverFrame(WebDriverWindow window, WebDriverFrame? parent, string? element) : IFrame
{
    private const string NotInstalled = "absent";
    private const string WrongFrame = "elsewhere";
    private const string Pending = "pending";
    private const string Leaving = "leaving";

    // The page script bounds its own waits, so this is never reached in the usual way.
    private static readonly TimeSpan LongestAnswer = TimeSpan.FromSeconds(5);

    // Nothing tells a page that its navigation came to nothing, as one to a download or to status 204 does.
    private static readonly TimeSpan LongestLeaving = TimeSpan.FromSeconds(3);

    private static readonly string[] SignsOfNavigation =
    [
        "aborted by navigation",
        "navigated or closed",
        "document unloaded",
        "document was unloaded",
        "execution context",
        "cannot find context",
        "frame detached",
        "target detached",
        "promise was collected",
        "does not belong to the document",
        "not attached to an active page",
        "no node with given id",
    ];

    public WebDriverWindow Window => window;

    public WebDriverFrame? Parent => parent;

    public string? Element => element;

    private Cursor Cursor => window.Driver.Cursor;

    private PageSetUp SetUp => window.Driver.PageSetUp;

    /// <summary>
    /// No job waits long enough for a script time-out, which is also chromedriver's word for a frame that navigated.
    /// </summary>
    public static bool IsAboutAVanishedDocument(ProtocolException error) =>
        error.Error
            is ErrorCodes.ScriptTimeout
                or ErrorCodes.NoSuchFrame
                or ErrorCodes.StaleElement
                or ErrorCodes.NoSuchElement
        || error.Mentions(SignsOfNavigation);

    public bool IsSameAs(WebDriverFrame? other) =>
        other is not null
        && other.Window == window
        && other.Element == element
        && (parent?.IsSameAs(other.Parent) ?? true);

    public Task<string> AskAsync(string request, CancellationToken cancellationToken) =>
        RunJobAsync(PageScriptSource.Ask(request), LongestAnswer, cancellationToken);

    // With no wait at first: chromedriver runs a script again when a navigation interrupts it, and a user's must run
    // once.
    public Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken) =>
        RunJobAsync(SetUp.AsPage(expression), TimeSpan.Zero, cancellationToken);

    public Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken) =>
        InTurnAsync<IFrame>(
            async () => new WebDriverFrame(window, this, await ReferToAsync(node, "").ConfigureAwait(false)),
            cancellationToken
        );

    public Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken) =>
        InTurnAsync(
            async () =>
            {
                // A server adds to the files that an input already has.
                var input = await ReferToAsync(node, "if (node) node.value = '';").ConfigureAwait(false);
                var text = string.Join('\n', paths);
                JsonObject keys =
                    Cursor.Session.Dialect == Dialect.W3C
                        ? new() { ["text"] = text }
                        : new() { ["value"] = new JsonArray(text) };
                keys["elementId"] = input;
                return await Cursor.SendAsync("elementSendKeys", keys).ConfigureAwait(false);
            },
            cancellationToken
        );

    /// <summary>For a caller that has the turn here: awaits an expression that gives a string.</summary>
    /// <returns>Null if a dialog interrupted it.</returns>
    public async Task<string?> AwaitAsync(string expression)
    {
        var result = await SendScriptAsync(expression).ConfigureAwait(false);
        window.Driver.HasRunScript |= result is not null;
        return result;
    }

    private async Task<string?> SendScriptAsync(string expression)
    {
        if (parent is null && window.Driver.Tunnel.IsOpen)
        {
            return await window.Driver.Tunnel.EvaluateAsync(expression).ConfigureAwait(false);
        }

        // chromedriver falls back to the top frame, without a word, when the current one has gone.
        expression = parent is null ? expression : $"(window === window.top ? '{WrongFrame}' : {expression})";

        // The old dialect does not await a promise.
        var reply = await (
            Cursor.Session.Dialect == Dialect.W3C
                ? Cursor.ExecuteAsync($"return {expression};")
                : Cursor.SendAsync(
                    "executeAsyncScript",
                    new()
                    {
                        ["script"] = $"(async () => {expression})().then(arguments[0]);",
                        ["args"] = new JsonArray(),
                    }
                )
        ).ConfigureAwait(false);
        return reply.ValueKind == JsonValueKind.String ? reply.GetString() : null;
    }

    private async Task<string> RunJobAsync(string expression, TimeSpan firstWait, CancellationToken cancellationToken)
    {
        var id = Guid.NewGuid().ToString("N");
        var leaving = new Retry(new Deadline(LongestLeaving));
        var state = Leaving;
        while (state == Leaving && await leaving.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            state = await InTurnAsync(StartAsync, cancellationToken).ConfigureAwait(false);
        }

        for (var interruptions = 0; state is null or Pending; )
        {
            // A dialog explains one empty reply, and the next request reports it. Without one, this server runs no
            // scripts.
            interruptions = state is null ? interruptions + 1 : 0;
            if (interruptions > 100)
            {
                throw new ProtocolException(
                    ProtocolException.UnknownError,
                    "executeScript failed: the server keeps answering a script with null."
                );
            }

            var slice = new Deadline(window.Driver.LongestWait);
            state = await InTurnAsync(
                    () => AwaitAsync(PageScriptSource.Job(id, null, slice.Limit, NotInstalled)),
                    cancellationToken
                )
                .ConfigureAwait(false);

            // A page whose timers were replaced cannot wait.
            if (state == Pending && !slice.IsHalfSpent)
            {
                await Task.Delay(slice.Limit / 4, cancellationToken).ConfigureAwait(false);
            }
        }

        return state switch
        {
            ['=', .. var result] => result,
            ['!', .. var error] => throw new ScriptException(error),
            _ => throw new DocumentGoneException(mayHaveRun: true),
        };

        async Task<string?> StartAsync()
        {
            var job = PageScriptSource.Job(id, expression, firstWait, NotInstalled);
            var start = leaving.IsLast ? SetUp.Staying(job) : SetUp.UnlessLeaving(job, Leaving);
            var first = await AwaitAsync(start).ConfigureAwait(false);
            first =
                first == NotInstalled
                    ? await AwaitAsync($"((() => {{ {SetUp.Installer} }})(), {start})").ConfigureAwait(false)
                    : first;
            if (first == WrongFrame)
            {
                Cursor.ForgetFrame();
                throw new DocumentGoneException(mayHaveRun: false);
            }

            return first;
        }
    }

    /// <summary>The server's id for one of the page script's nodes.</summary>
    /// <param name="statement">Runs first, with the <c>node</c>.</param>
    private async Task<string> ReferToAsync(string node, string statement) =>
        ElementReference.IdOf(
            await Cursor
                .ExecuteAsync($"const node = {PageScriptSource.Node(node)}; {statement} return node;")
                .ConfigureAwait(false)
        ) ?? throw new DocumentGoneException(mayHaveRun: false);

    private Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancellationToken) =>
        Cursor.TakeTurnAsync(
            this,
            async () =>
            {
                try
                {
                    return await work().ConfigureAwait(false);
                }
                catch (ProtocolException error)
                    when (error.Error != ProtocolException.NoSuchWindow && IsAboutAVanishedDocument(error))
                {
                    Cursor.ForgetFrame();
                    throw new DocumentGoneException(mayHaveRun: true);
                }
                catch (ProtocolException error) when (error.Error == ErrorCodes.JavaScriptError)
                {
                    throw new ScriptException(error.Message, error);
                }
            },
            cancellationToken
        );
}
