namespace Fluent.Browser.Drivers.Launching;

/// <summary>Lets sessions with the same launch settings share one browser, which ends with the last of them.</summary>
/// <param name="isAlive">A browser that has died is not handed out again.</param>
internal sealed class SharedProcesses<TBrowser>(Func<TBrowser, bool> isAlive)
    where TBrowser : IAsyncDisposable
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, Entry> _entries = [];

    /// <param name="settings">
    /// All that makes one process differ from another, or null for one that is not shared.
    /// </param>
    /// <param name="launch">Its token fires when every caller has given up.</param>
    /// <returns>The browser, and a lease to dispose in place of it.</returns>
    public async Task<(TBrowser Browser, IAsyncDisposable Lease)> AcquireAsync(
        string? settings,
        Func<CancellationToken, Task<TBrowser>> launch,
        CancellationToken cancellationToken
    )
    {
        var isShared = settings is not null;
        settings ??= Guid.NewGuid().ToString();
        Entry? entry;
        lock (_lock)
        {
            if (
                !_entries.TryGetValue(settings, out entry)
                || (entry.Launch.IsCompleted && !(entry.Launch.IsCompletedSuccessfully && isAlive(entry.Launch.Result)))
            )
            {
                var abandoned = new CancellationTokenSource();
                _entries[settings] = entry = new Entry(
                    Task.Run(() => launch(abandoned.Token), CancellationToken.None),
                    abandoned
                );
            }

            entry.Users++;
            if (isShared && ProcessKeeper.Current?.TryKeep(entry, () => ReleaseAsync(settings, entry)) == true)
            {
                entry.Users++;
            }
        }

        var lease = Nito.Disposables.AsyncDisposable.Create(() => ReleaseAsync(settings, entry));
        try
        {
            return (await entry.Launch.WaitAsync(cancellationToken).ConfigureAwait(false), lease);
        }
        catch
        {
            await lease.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    private async ValueTask ReleaseAsync(string settings, Entry entry)
    {
        lock (_lock)
        {
            if (--entry.Users > 0)
            {
                return;
            }

            if (_entries.GetValueOrDefault(settings) == entry)
            {
                _entries.Remove(settings);
            }
        }

        using (entry.Abandoned)
        {
            await entry.Abandoned.CancelAsync().ConfigureAwait(false);
            await entry.Launch.IgnoringFailure();
        }

        if (entry.Launch.IsCompletedSuccessfully)
        {
            await entry.Launch.Result.DisposeAsync().ConfigureAwait(false);
        }
    }

    private sealed class Entry(Task<TBrowser> launch, CancellationTokenSource abandoned)
    {
        public Task<TBrowser> Launch => launch;

        public CancellationTokenSource Abandoned => abandoned;

        public int Users { get; set; }
    }
}
