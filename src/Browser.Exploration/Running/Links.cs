using System.Diagnostics;

namespace Fluent.Browser.Exploration;

/// <summary>The members' links, and the waits for them.</summary>
internal sealed class Links(IMultiBrowser users) : IDisposable
{
    // Long enough for a message to cross a local server, so that a step sees what the one before it did.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(8);
    private static readonly TimeSpan LongestWaitForPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan ShortestPatience = TimeSpan.FromMilliseconds(300);

    private readonly Dictionary<string, LinkWatch> _watches = users.Names.ToDictionary(
        name => name,
        name => new LinkWatch(users[name])
    );
    private TimeSpan _longestBackOff;
    private bool _hasGivenUp;

    public TimeSpan Silence => _watches.Values.Min(watch => watch.Silence);

    public bool AreBackingOff => _watches.Values.Any(watch => watch.IsBackingOff);

    public LinkWatch this[string user] => _watches[user];

    /// <summary>Waits for a pause in the traffic, but not for long: some applications never have one.</summary>
    public async Task UntilPauseAsync(CancellationToken cancellationToken)
    {
        var waiting = Stopwatch.StartNew();
        do
        {
            await Task.Delay(Pause, cancellationToken).ConfigureAwait(false);
        } while (Silence < Pause && waiting.Elapsed < LongestWaitForPause);
    }

    /// <summary>
    /// Waits until these users' clients have come back from their faults. Once one has failed to, the application is
    /// known not always to, and later waits go by how long those took that did.
    /// </summary>
    public async Task UntilBackAsync(IEnumerable<string> names, TimeSpan timeout, CancellationToken cancellationToken)
    {
        var patience = _hasGivenUp ? Times.Min(timeout, ShortestPatience + (2 * _longestBackOff)) : timeout;
        var watches = names.Select(name => _watches[name]).ToList();
        var waiting = Stopwatch.StartNew();
        while (watches.Exists(watch => watch.IsBackingOff))
        {
            if (waiting.Elapsed >= patience)
            {
                _hasGivenUp = true;
                watches.ForEach(watch => watch.Forget());
                return;
            }

            await Task.Delay(Pause, cancellationToken).ConfigureAwait(false);
        }

        _longestBackOff = Times.Max(_longestBackOff, waiting.Elapsed);
    }

    public void Dispose()
    {
        foreach (var watch in _watches.Values)
        {
            watch.Dispose();
        }
    }
}
