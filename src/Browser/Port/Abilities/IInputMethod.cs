namespace Fluent.Browser.Port;

/// <summary>Composes text where a window's focus is, as an input method does.</summary>
internal interface IInputMethod
{
    /// <summary>Starts a composition, or changes its text. An empty text cancels it.</summary>
    Task ComposeAsync(IWindow window, string text, CancellationToken cancellationToken);

    Task CommitAsync(IWindow window, string text, CancellationToken cancellationToken);
}
