namespace Fluent.Browser.Playwright;

/// <summary>Runs scripts in whichever document a frame has now. Playwright offers the page's own world only.</summary>
internal sealed class PlaywrightFrame(PlaywrightWindow window, NativeFrame frame) : IFrame
{
    private static readonly string[] Interrupted =
    [
        "context was destroyed",
        "was detached",
        "has been detached",
        "got detached",
        "Cannot find context",
        "Promise was collected",
        "is navigating",
    ];

    private DriverHost Host => window.Driver.Host;

    // A document that was there before the session has no page script yet.
    public async Task<string> AskAsync(string request, CancellationToken cancellationToken) =>
        await RunAsync(PageScriptSource.Ask(request), cancellationToken).ConfigureAwait(false)
        ?? await RunAsync($"{PageScriptSource.Installer}\n{PageScriptSource.Ask(request)}", cancellationToken)
            .ConfigureAwait(false)
        ?? throw new DocumentGoneException(mayHaveRun: false);

    public async Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken)
    {
        var whereInstalled = $"{PageScriptSource.IsInstalled} ? {expression} : null";
        return await RunAsync(whereInstalled, cancellationToken).ConfigureAwait(false)
            ?? await RunAsync($"{PageScriptSource.Installer}\n{whereInstalled}", cancellationToken)
                .ConfigureAwait(false)
            ?? throw new DocumentGoneException(mayHaveRun: false);
    }

    public async Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken) =>
        new PlaywrightFrame(
            window,
            await WithElementAsync(
                    node,
                    "ElementHandle.contentFrame",
                    element => element.ContentFrameAsync(),
                    cancellationToken
                )
                .ConfigureAwait(false)
                ?? throw new DocumentGoneException(mayHaveRun: false)
        );

    public Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken) =>
        WithElementAsync(
            node,
            "ElementHandle.setInputFiles",
            async input =>
            {
                await input
                    .SetInputFilesAsync(paths, new() { Timeout = PlaywrightCalls.NoTimeout })
                    .ConfigureAwait(false);
                return true;
            },
            cancellationToken
        );

    private async Task<string?> RunAsync(string expression, CancellationToken cancellationToken)
    {
        try
        {
            return await CallAsync(
                    "Frame.evaluate",
                    expression,
                    () => frame.EvaluateAsync<string?>(expression),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == ProtocolException.UnknownError)
        {
            throw new ScriptException(error.Message.Split("\n    at ")[0]);
        }
    }

    private async Task<T> WithElementAsync<T>(
        string node,
        string name,
        Func<IElementHandle, Task<T>> use,
        CancellationToken cancellationToken
    )
    {
        var handle = await CallAsync(
                "Frame.evaluateHandle",
                node,
                () => frame.EvaluateHandleAsync(PageScriptSource.Node(node)),
                cancellationToken
            )
            .ConfigureAwait(false);
        try
        {
            // An element that has left the page comes back as a handle to null, on which AsElement throws.
            var element = handle as IElementHandle ?? throw new DocumentGoneException(mayHaveRun: false);
            return await CallAsync(name, node, () => use(element), cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            Host.CallAsync("JSHandle.dispose", node, () => handle.DisposeAsync().AsTask(), CancellationToken.None)
                .IgnoreFailure();
        }
    }

    private async Task<T> CallAsync<T>(
        string name,
        string body,
        Func<Task<T>> call,
        CancellationToken cancellationToken
    )
    {
        await window.Driver.Navigations.UntilSettledAsync(frame, cancellationToken).ConfigureAwait(false);
        if (frame.IsDetached && !window.Page.IsClosed)
        {
            throw new DocumentGoneException(mayHaveRun: false);
        }

        try
        {
            return await window.CallAsync(name, body, call, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error)
            when (error.Mentions(Interrupted)
                || (
                    error.Error == ProtocolException.NoSuchWindow
                    && frame.ParentFrame is not null
                    && !window.Page.IsClosed
                )
            )
        {
            // A frame with a process of its own is said to have been closed, as a page is.
            throw new DocumentGoneException(mayHaveRun: true);
        }
    }
}
