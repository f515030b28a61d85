using System.Collections.Concurrent;

namespace Fluent.Browser.Secrets;

/// <summary>The fields that were given a secret, which a trace's pictures must not show.</summary>
internal sealed class SecretFields
{
    private readonly ConcurrentDictionary<string, Query> _fields = new();
    private int _begun;
    private int _ended;
    private volatile bool _mayShow;

    /// <summary>False once a picture has found none of them on the screen.</summary>
    public bool MayShow => _mayShow;

    /// <summary>Remembers a field, and runs the action that gives it the secret.</summary>
    public async Task EnterAsync(Query field, Place place, Func<Task> action)
    {
        // From the top of whichever window is shown: an app's web view is a new one after each switch.
        var chain = new Query(place.Frames.AddRange(field.Links));
        _fields[$"{chain}"] = chain;
        Interlocked.Increment(ref _begun);
        _mayShow = true;
        try
        {
            await action().ConfigureAwait(false);
        }
        finally
        {
            Interlocked.Increment(ref _ended);
            _mayShow = true;
        }
    }

    /// <returns>Null if a secret was being entered meanwhile, or on the screen of an app, where nothing can be covered.</returns>
    public async Task<byte[]?> WhileCoveredAsync(QueryRunner queries, Func<Task<byte[]>> capture, CancellationToken cancellationToken)
    {
        var (ended, top, id) = (Volatile.Read(ref _ended), Place.TopOf(queries.Place.Window), Guid.NewGuid().ToString("N"));
        if (top.Window is INativeScreen && !_fields.IsEmpty)
        {
            return null;
        }

        var covered = new List<IFrame>();
        try
        {
            foreach (var field in _fields.Values)
            {
                var answer = await queries.WaitAsync(field with { Origin = top }, new Operation("maskSecrets", new() { ["id"] = id }), new Deadline(TimeSpan.Zero), cancellationToken).ConfigureAwait(false);
                if (answer.Value.ValueKind == JsonValueKind.True)
                {
                    covered.Add(answer.Frame);
                }
            }

            _mayShow = covered.Count > 0 || ended != Volatile.Read(ref _begun);
            var picture = await capture().ConfigureAwait(false);
            return ended == Volatile.Read(ref _begun) ? picture : null;
        }
        finally
        {
            var uncover = new Operation("unstill", new() { ["id"] = id });
            await ((Task)Task.WhenAll(covered.Select(frame => frame.AskAsync(uncover, ReadOnlyMemory<Link>.Empty, TimeSpan.Zero, explain: false, waitsForBlazor: false, CancellationToken.None))))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
