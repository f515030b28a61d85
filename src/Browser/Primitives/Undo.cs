namespace Fluent.Browser.Primitives;

/// <summary>Taking back what a command had begun when it was cancelled, or when it failed.</summary>
internal static class Undo
{
    /// <summary>How long a command that is giving up waits for that. A busy page gets it when it is free.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    /// <summary>Waits a little for an undoing, which goes on if it takes longer. It never throws.</summary>
    public static async Task BrieflyAsync(Task undoing)
    {
        undoing.IgnoreFailure();
        await undoing.WaitAsync(Patience, CancellationToken.None).IgnoringFailure();
    }

    /// <summary>
    /// Waits for something that cannot be stopped halfway. If the caller cancels, it is undone once it is there.
    /// </summary>
    public static async Task<T> UndoneIfCancelledAsync<T>(
        this Task<T> making,
        Func<T, Task> undo,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await making.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            await BrieflyAsync(UndoLaterAsync()).ConfigureAwait(false);
            throw;
        }

        async Task UndoLaterAsync() => await undo(await making.ConfigureAwait(false)).ConfigureAwait(false);
    }
}
