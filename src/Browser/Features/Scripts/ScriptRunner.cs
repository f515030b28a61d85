namespace Fluent.Browser.Features;

/// <summary>A user's script, and what it is called with.</summary>
/// <param name="Arguments">A JSON array, with <c>{"$element": n}</c> for the nth of the elements.</param>
/// <param name="RunsBesideFirstElement">Whether it runs in that element's frame, and not in the session's.</param>
internal sealed record ScriptCall(
    string Script,
    JsonNode Arguments,
    IReadOnlyList<Query> Elements,
    bool RunsBesideFirstElement
);

/// <summary>Runs a user's script in the page, passing elements both ways.</summary>
internal static class ScriptRunner
{
    private const int MostTries = 5;

    /// <param name="element">Makes the user's object for an element in the result.</param>
    public static async Task<object?> RunAsync(
        Session session,
        ScriptCall call,
        Func<Query, object> element,
        CancellationToken cancellationToken
    )
    {
        await session.Queries.UntilPageIsCurrentAsync(session.Window, cancellationToken).ConfigureAwait(false);

        var started = new Deadline(TimeSpan.Zero);

        // An element may be redrawn, or the page replaced, between finding it and running the script.
        for (var tries = 0; tries < MostTries; tries++)
        {
            var found = await Task.WhenAll(
                    call.Elements.Select(query =>
                        session.Queries.RunAsync(
                            query,
                            new Operation.Read(Reading.Node),
                            started.WithLimit(session.Context.Engine.TimeoutOf(query)),
                            cancellationToken
                        )
                    )
                )
                .ConfigureAwait(false);
            var (frame, scope) = call.RunsBesideFirstElement
                ? (found[0].Frame, FrameOf(call.Elements[0], found[0].Place))
                : await CurrentFrameAsync(session, cancellationToken).ConfigureAwait(false);
            var bound = call.Arguments.DeepClone();
            BindElements(bound, found);
            try
            {
                var outcome = await EvaluateAsync(
                        session,
                        frame,
                        UserScript.AsFunctions(call.Script),
                        ScriptArguments.ToSource(bound),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
                ThrowIfFailed(outcome);
                if (!outcome.IsTrue("gone"))
                {
                    return UserScript.ReadValue(outcome.GetProperty("value"), node =>
                        element(scope.Then(new Link.Unchained(node)))
                    );
                }
            }
            catch (DocumentGoneException gone)
            {
                if (gone.MayHaveRun)
                {
                    throw new ScriptException(
                        "The page navigated, or its frame was removed, before the script finished."
                    );
                }
            }
        }

        throw new ScriptException(
            "The script could not be started: its page or an element among its arguments keeps being "
                + "replaced, or that element is in another frame. "
                + "To run a script in an element's frame, call ExecuteAsync on the element."
        );
    }

    /// <summary>Runs one of the library's own scripts in the top page of each window that is still open.</summary>
    public static async Task RunInEveryWindowAsync(
        Session session,
        string script,
        JsonArray arguments,
        CancellationToken cancellationToken
    )
    {
        foreach (var window in await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false))
        {
            try
            {
                await RunInWindowAsync(session, window, script, arguments, cancellationToken).ConfigureAwait(false);
            }
            catch (BrowserException error) when (error.MeansPageIsGone())
            {
                // What it would have changed is gone.
            }
        }
    }

    /// <summary>Runs one of the library's own scripts in a window's top page, and gives its result.</summary>
    public static async Task<JsonElement> RunInWindowAsync(
        Session session,
        IWindow window,
        string script,
        JsonArray arguments,
        CancellationToken cancellationToken
    )
    {
        var outcome = await EvaluateAsync(
                session,
                window.Top,
                UserScript.AsFunctions(script),
                Json.ToText(arguments),
                cancellationToken
            )
            .ConfigureAwait(false);
        ThrowIfFailed(outcome);
        return outcome.GetProperty("value");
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
                return functions[
                    (int)
                        (
                            await EvaluateAsync(session, session.Window.Top, trials, "[]", cancellationToken)
                                .ConfigureAwait(false)
                        ).Number("value")
                ];
            }
            catch (DocumentGoneException) when (tries < MostTries) { }
        }
    }

    private static void ThrowIfFailed(JsonElement outcome)
    {
        if (outcome.TextOrNull("error") is { } error)
        {
            throw new ScriptException($"The script threw {error}");
        }
    }

    private static async Task<(IFrame Frame, Query Scope)> CurrentFrameAsync(
        Session session,
        CancellationToken cancellationToken
    )
    {
        var scope = Query.Root with { Origin = session.Place };
        return scope.Origin.Frames.IsEmpty
            ? (scope.Origin.Window.Top, scope)
            : (
                (
                    await session
                        .Queries.RunAsync(scope, new Operation.Read(Reading.Existing), cancellationToken)
                        .ConfigureAwait(false)
                ).Frame,
                scope
            );
    }

    /// <summary>The part of a query that leads to its last frame.</summary>
    private static Query FrameOf(Query query, Place origin) =>
        query with
        {
            Origin = origin,
            Links = query.Links[..(query.Links.LastIndexOf(Link.Frame) + 1)],
        };

    private static void BindElements(JsonNode? node, Answer[] found)
    {
        if (
            node is JsonObject fields
            && fields["$element"] is JsonValue marker
            && marker.TryGetValue(out int index)
            && (uint)index < found.Length
        )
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
    private static async Task<JsonElement> EvaluateAsync(
        Session session,
        IFrame frame,
        IEnumerable<string> functions,
        string arguments,
        CancellationToken cancellationToken
    )
    {
        var timeout = session.Timeouts.Script;
        ScriptException? notCompiled = null;
        foreach (var function in functions)
        {
            try
            {
                return Json.Parse(
                    await Deadline
                        .LimitAsync(
                            timeout,
                            token => frame.EvaluateAsync(PageScriptSource.RunUserScript(function, arguments), token),
                            () =>
                                new WaitTimeoutException(
                                    $"The script did not finish within {Deadline.Describe(timeout)}. "
                                        + "SetTimeoutsAsync can allow it longer."
                                ),
                            cancellationToken
                        )
                        .ConfigureAwait(false)
                );
            }
            catch (ScriptException error)
            {
                notCompiled = error;
            }
        }

        throw new ScriptException(
            $"The script is not a function, an expression or a function body: {notCompiled!.Message}"
        );
    }
}
