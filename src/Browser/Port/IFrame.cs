namespace Fluent.Browser.Port;

/// <summary>
/// A frame. Each member first waits for a navigation that is under way, and throws <see cref="DocumentGoneException"/>
/// if its document goes.
/// </summary>
internal interface IFrame
{
    /// <summary>
    /// Passes a request to the page script, installing that if need be, in a world of its own where the protocol has
    /// one.
    /// </summary>
    /// <param name="request">A JavaScript expression, for <c>PageScriptSource.Ask</c>.</param>
    /// <returns>The reply, as JSON text.</returns>
    Task<string> AskAsync(string request, CancellationToken cancellationToken);

    /// <summary>
    /// Awaits an expression that gives a string, in the page's own world, with the page script installed.
    /// </summary>
    /// <exception cref="ScriptException">It does not compile, or it threw.</exception>
    Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken);

    /// <summary>The frame inside an iframe.</summary>
    /// <param name="node">The page script's id for it, for <c>PageScriptSource.Node</c>.</param>
    Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken);

    /// <summary>Gives a file input exactly these files.</summary>
    /// <param name="paths">Full paths on the browser's machine: see <see cref="IFileTransfer"/>.</param>
    Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken);

    /// <summary>
    /// Sends input at points in its own viewport, where its window's input cannot reach it. It is null elsewhere.
    /// </summary>
    InputSender? OwnInput => null;
}

/// <inheritdoc cref="IWindow.SendInputAsync"/>
internal delegate Task InputSender(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken);
