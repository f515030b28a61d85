namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Runs scripts in whichever document, and whichever process, a frame has now.</summary>
internal sealed class DevToolsFrame(FrameTree frames, string frameId) : IFrame
{
    // The protocol gives these causes no code of their own.
    private static readonly string[] NeverRan =
    [
        "Cannot find context",
        "uniqueContextId not found",
        "No frame for given id",
        "Could not find object",
        "Not attached to an active page",
    ];
    private static readonly string[] Interrupted =
    [
        "context was destroyed",
        "navigated or closed",
        "Promise was collected",
    ];

    public async Task<string> AskAsync(string request, CancellationToken cancellationToken)
    {
        var context = await ContextAsync(isolated: true, cancellationToken).ConfigureAwait(false);
        var reply = await EvaluateAsync(context, PageScriptSource.Ask(request), cancellationToken)
            .ConfigureAwait(false);
        return reply.TextOrNull("value")
            ?? (
                await EvaluateAsync(
                        context,
                        $"{PageScriptSource.Installer}\n{PageScriptSource.Ask(request)}",
                        cancellationToken
                    )
                    .ConfigureAwait(false)
            ).Text("value");
    }

    public async Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken)
    {
        await ContextAsync(isolated: true, cancellationToken).ConfigureAwait(false);
        var context = await ContextAsync(isolated: false, cancellationToken).ConfigureAwait(false);
        return (await EvaluateAsync(context, expression, cancellationToken).ConfigureAwait(false)).Text("value");
    }

    public async Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken)
    {
        var described = await SendAboutNodeAsync(node, "DOM.describeNode", [], cancellationToken).ConfigureAwait(false);
        return new DevToolsFrame(
            frames,
            described.GetProperty("node").TextOrNull("frameId") ?? throw new DocumentGoneException(mayHaveRun: false)
        );
    }

    public Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken) =>
        SendAboutNodeAsync(node, "DOM.setFileInputFiles", new() { ["files"] = Json.ToArray(paths) }, cancellationToken);

    private static async Task<JsonElement> EvaluateAsync(
        ScriptContext context,
        string expression,
        CancellationToken cancellationToken
    )
    {
        var parameters = new JsonObject
        {
            ["expression"] = expression,
            ["uniqueContextId"] = context.UniqueId,
            ["awaitPromise"] = true,
        };
        var reply = await SendAsync(context.Target, "Runtime.evaluate", parameters, cancellationToken)
            .ConfigureAwait(false);
        await Evaluation
            .ThrowIfFailedAsync(reply, (method, arguments) =>
                context.Target.SendAsync(method, arguments, CancellationToken.None)
            )
            .ConfigureAwait(false);
        return reply.GetProperty("result");
    }

    private static async Task<JsonElement> SendAsync(
        DevToolsTarget target,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await target.SendAsync(method, parameters, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (Mentions(error, NeverRan) || Mentions(error, Interrupted))
        {
            throw new DocumentGoneException(mayHaveRun: Mentions(error, Interrupted));
        }

        static bool Mentions(Exception error, string[] causes) =>
            causes.Any(cause => error.Message.Contains(cause, StringComparison.Ordinal));
    }

    private async Task<JsonElement> SendAboutNodeAsync(
        string node,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    )
    {
        var context = await ContextAsync(isolated: true, cancellationToken).ConfigureAwait(false);
        var objectId = (
            await EvaluateAsync(context, PageScriptSource.Node(node), cancellationToken).ConfigureAwait(false)
        ).TextOrNull("objectId") ?? throw new DocumentGoneException(mayHaveRun: false);
        try
        {
            parameters["objectId"] = objectId;
            return await SendAsync(context.Target, method, parameters, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            context
                .Target.SendAsync("Runtime.releaseObject", new() { ["objectId"] = objectId }, CancellationToken.None)
                .IgnoreFailure();
        }
    }

    private async ValueTask<ScriptContext> ContextAsync(bool isolated, CancellationToken cancellationToken)
    {
        await frames.UntilSettledAsync(frameId, cancellationToken).ConfigureAwait(false);
        var (target, context) = frames.Locate(frameId, isolated);
        if (context is not null)
        {
            return context;
        }

        // A document that was there before the set-up, such as a new window's blank one, has no world of ours yet.
        await target.Ready.WaitAsync(cancellationToken).ConfigureAwait(false);
        await SendAsync(
                target,
                "Page.createIsolatedWorld",
                new() { ["frameId"] = frameId, ["worldName"] = DevToolsTarget.WorldName },
                cancellationToken
            )
            .ConfigureAwait(false);
        if (frames.Locate(frameId, isolated: true).Context is { } world)
        {
            await EvaluateAsync(world, PageScriptSource.Installer, cancellationToken).ConfigureAwait(false);
        }

        return frames.Locate(frameId, isolated).Context ?? throw new DocumentGoneException(mayHaveRun: false);
    }
}
