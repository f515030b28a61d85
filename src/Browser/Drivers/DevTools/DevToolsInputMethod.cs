namespace Fluent.Browser.Drivers.DevTools;

/// <summary>An input method, for any driver that can send DevTools commands.</summary>
internal sealed class DevToolsInputMethod(IRawDevTools devTools) : IInputMethod
{
    public Task ComposeAsync(IWindow window, string text, CancellationToken cancellationToken) =>
        devTools.SendAsync(
            window,
            "Input.imeSetComposition",
            new()
            {
                ["text"] = text,
                ["selectionStart"] = text.Length,
                ["selectionEnd"] = text.Length,
            },
            cancellationToken
        );

    public Task CommitAsync(IWindow window, string text, CancellationToken cancellationToken) =>
        devTools.SendAsync(window, "Input.insertText", new() { ["text"] = text }, cancellationToken);
}
