namespace Fluent.Browser;

/// <summary>Text that an input method shows at the caret, and may still change. Disposing it cancels it.</summary>
/// <remarks>Don't implement this interface: later versions may add members to it.</remarks>
public interface IComposition : IAsyncDisposable
{
    /// <summary>Shows another text in its place, as the next key of an input method does.</summary>
    /// <exception cref="InvalidOperationException">It has been committed or cancelled.</exception>
    Task UpdateAsync(string text, CancellationToken cancellationToken = default);

    /// <summary>Ends it, with this text in its place for good.</summary>
    /// <exception cref="InvalidOperationException">It has been committed or cancelled.</exception>
    Task CommitAsync(string text, CancellationToken cancellationToken = default);
}
