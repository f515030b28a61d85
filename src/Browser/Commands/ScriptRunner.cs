using Fluent.Browser.PageScript;

namespace Fluent.Browser.Commands;

/// <summary>Runs a user's script in the page, passing elements both ways.</summary>
internal static class ScriptRunner
{
    private const int MostTries = 5;

    /// <param name="subject">The element that becomes the first argument, and in whose frame the script runs. Null for the session's frame.</param>
    public static async Task<object?> RunAsync(Session session, ElementTarget? subject, string script, IReadOnlyList<object?>? arguments, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(script);
        var (json, elements) = Serialize(session, subject is null ? arguments ?? [] : [subject.Chain, .. arguments ?? []]);
        await session.Queries.UntilPageIsCurrentAsync(session.Window, cancellationToken).ConfigureAwait(false);

        // An element may be redrawn, or the page replaced, between finding it and running the script.
        for (var tries = 0; tries < MostTries; tries++)
        {
            var found = await Task.WhenAll(elements.Select(element => session.Queries.RunAsync(element.Query, Operation.Read(Reading.Node), cancellationToken))).ConfigureAwait(false);
            var (frame, scope) = subject is null ? await CurrentFrameAsync(session, cancellationToken).ConfigureAwait(false) : (found[0].Frame, FrameOf(subject.Query, found[0].Place));
            var bound = json.DeepClone();
            BindElements(bound, found);
            try
            {
                var outcome = await EvaluateAsync(session, frame, UserScript.AsFunctions(script), Json.ToText(bound), cancellationToken).ConfigureAwait(false);
                ThrowIfFailed(session, outcome);
                if (!outcome.IsTrue("gone"))
                {
                    return UserScript.ReadValue(outcome.GetProperty("value"), node => new ElementTarget(session, scope.Then(Link.ToNode(node))).Chain);
                }
            }
            catch (DocumentGoneException gone)
            {
                if (gone.MayHaveRun)
                {
                    throw new ScriptException("The page navigated, or its frame was removed, before the script finished.");
                }
            }
        }

        throw new ScriptException(
            "The script could not be started: its page or an element among its arguments keeps being replaced, or that element is in another frame. " +
            "To run a script in an element's frame, call ExecuteAsync on the element.");
    }

    /// <summary>Runs one of the library's own scripts in the top page of each window that is still open.</summary>
    public static async Task RunInEveryWindowAsync(Session session, string script, JsonArray arguments, CancellationToken cancellationToken)
    {
        foreach (var window in await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false))
        {
            try
            {
                var outcome = await EvaluateAsync(session, window.Top, UserScript.AsFunctions(script), Json.ToText(arguments), cancellationToken).ConfigureAwait(false);
                ThrowIfFailed(session, outcome);
            }
            catch (BrowserException error) when (error is DocumentGoneException or ProtocolException { Error: ProtocolException.NoSuchWindow })
            {
                // What it would have changed is gone.
            }
        }
    }

    /// <summary>Finds which function a script is, without running it.</summary>
    public static async Task<string> CompileAsync(Session session, string script, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(script);
        var functions = UserScript.AsFunctions(script).ToList();
        for (var tries = 1; ; tries++)
        {
            try
            {
                var trials = functions.Select((function, index) => $"() => ({function}, {index})");
                return functions[(int)(await EvaluateAsync(session, session.Window.Top, trials, "[]", cancellationToken).ConfigureAwait(false)).Number("value")];
            }
            catch (DocumentGoneException) when (tries < MostTries)
            {
            }
        }
    }

    private static void ThrowIfFailed(Session session, JsonElement outcome)
    {
        if (outcome.TextOrNull("error") is { } error)
        {
            throw new ScriptException(session.Secrets.Mask($"The script threw {error}"));
        }
    }

    private static (JsonNode Json, ElementTarget[] Elements) Serialize(Session session, IReadOnlyList<object?> arguments)
    {
        try
        {
            return (Values.ToJson(arguments, out var elements)!, [.. elements.Select(element => ElementTarget.Of(element, nameof(arguments)).OwnedBy(session, nameof(arguments)))]);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new ArgumentException($"The arguments cannot be passed to a script: {error.Message}", nameof(arguments), error);
        }
    }

    private static async Task<(IFrame Frame, Query Scope)> CurrentFrameAsync(Session session, CancellationToken cancellationToken)
    {
        var scope = Query.Root with { Origin = session.Queries.Place };
        return scope.Origin.Frames.IsEmpty
            ? (scope.Origin.Window.Top, scope)
            : ((await session.Queries.RunAsync(scope, Operation.Read(Reading.Existing), cancellationToken).ConfigureAwait(false)).Frame, scope);
    }

    /// <summary>The part of a query that leads to its last frame.</summary>
    private static Query FrameOf(Query query, Place origin) => query with { Origin = origin, Links = query.Links[..(query.Links.LastIndexOf(Link.Frame) + 1)] };

    private static void BindElements(JsonNode? node, Answer[] found)
    {
        if (node is JsonObject fields && fields["$element"] is JsonValue marker && marker.TryGetValue(out int index) && (uint)index < found.Length)
        {
            fields["$element"] = found[index].Value.GetString();
            return;
        }

        foreach (var child in node as JsonArray ?? (node as JsonObject)?.Select(field => field.Value) ?? [])
        {
            BindElements(child, found);
        }
    }

    /// <summary>Runs the first of the functions that compiles.</summary>
    private static async Task<JsonElement> EvaluateAsync(Session session, IFrame frame, IEnumerable<string> functions, string arguments, CancellationToken cancellationToken)
    {
        var timeout = session.Timeouts.Script;
        ScriptException? notCompiled = null;
        foreach (var function in functions)
        {
            try
            {
                return Json.Parse(await Deadline.LimitAsync(
                    timeout,
                    token => frame.EvaluateAsync(PageScriptSource.RunUserScript(function, arguments), token),
                    () => new WaitTimeoutException($"The script did not finish within {Deadline.Describe(timeout)}. SetTimeoutsAsync can allow it longer."),
                    cancellationToken).ConfigureAwait(false));
            }
            catch (ScriptException error)
            {
                notCompiled = error;
            }
        }

        throw new ScriptException(session.Secrets.Mask($"The script is not a function, an expression or a function body: {notCompiled!.Message}"));
    }
}
