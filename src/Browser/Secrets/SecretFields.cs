using System.Collections.Concurrent;

namespace Fluent.Browser.Secrets;

/// <summary>The fields that were given a secret, which a trace's pictures must not show.</summary>
internal sealed class SecretFields
{
    private readonly ConcurrentDictionary<(string Chain, IWindow Window), Query> _fields = new();
    private int _entered;
    private volatile bool _mayShow;

    /// <summary>False once a picture has found none of them on the screen.</summary>
    public bool MayShow => _mayShow;

    /// <summary>Called before the secret is sent.</summary>
    public void Add(Query field, Place place)
    {
        _fields[(Query.Describe(place.Frames.AddRange(field.Links)), place.Window)] = field with { Origin = place, Timeout = TimeSpan.Zero };
        Interlocked.Increment(ref _entered);
        _mayShow = true;
    }

    /// <returns>Null if another secret was entered meanwhile.</returns>
    public async Task<byte[]?> WhileCoveredAsync(QueryRunner queries, Func<Task<byte[]>> capture, CancellationToken cancellationToken)
    {
        var (entered, id) = (_entered, Guid.NewGuid().ToString("N"));
        var covered = new List<IFrame>();
        try
        {
            foreach (var field in _fields.Values.Where(field => field.Origin!.Window == queries.Place.Window))
            {
                var answer = await queries.WaitAsync(field, new Operation("maskSecrets", new() { ["id"] = id }), new Deadline(TimeSpan.Zero), cancellationToken).ConfigureAwait(false);
                if (answer.Value.ValueKind == JsonValueKind.True)
                {
                    covered.Add(answer.Frame);
                }
            }

            _mayShow = covered.Count > 0 || entered != _entered;
            var picture = await capture().ConfigureAwait(false);
            return entered == _entered ? picture : null;
        }
        finally
        {
            var uncover = new Operation("unstill", new() { ["id"] = id });
            await ((Task)Task.WhenAll(covered.Select(frame => frame.AskAsync(uncover, ReadOnlyMemory<Link>.Empty, TimeSpan.Zero, explain: false, CancellationToken.None))))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
