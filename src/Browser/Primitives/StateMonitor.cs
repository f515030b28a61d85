namespace Fluent.Browser.Primitives;

/// <summary>A lock for state that events change, and a way to wait until that state is as wanted.</summary>
internal sealed class StateMonitor
{
    private readonly Lock _lock = new();
    private TaskCompletionSource? _changed;

    public void Change(Action change)
    {
        lock (_lock)
        {
            change();
            _changed?.SetResult();
            _changed = null;
        }
    }

    public T Read<T>(Func<T> read)
    {
        lock (_lock)
        {
            return read();
        }
    }

    /// <param name="holds">Runs under the lock, and may throw to end the wait.</param>
    public async ValueTask UntilAsync(Func<bool> holds, CancellationToken cancellationToken)
    {
        while (true)
        {
            Task changed;
            lock (_lock)
            {
                if (holds())
                {
                    return;
                }

                changed = (
                    _changed ??= new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)
                ).Task;
            }

            await changed.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Waits, but gives up quietly after <paramref name="patience"/>.</summary>
    public async ValueTask UntilAsync(Func<bool> holds, TimeSpan patience, CancellationToken cancellationToken)
    {
        if (Read(holds))
        {
            return;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(patience);
        try
        {
            await UntilAsync(holds, limit.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested) { }
    }
}
