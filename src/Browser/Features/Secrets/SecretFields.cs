using System.Collections.Concurrent;

namespace Fluent.Browser.Features;

/// <summary>The fields that were given a secret, which a trace's pictures must not show.</summary>
internal sealed class SecretFields
{
    private readonly ConcurrentDictionary<string, Query> _fields = new();
    private int _begun;
    private int _ended;
    private volatile bool _mayShow;

    /// <summary>False once a picture has found none of them on the screen.</summary>
    public bool MayShow => _mayShow;

    /// <summary>Whether a page may hold the start of a secret, which could not be recognised.</summary>
    public bool IsBeingEntered => Volatile.Read(ref _ended) != Volatile.Read(ref _begun);

    /// <summary>They outlast a reload, after which a page may fill the same field in again.</summary>
    public static SecretFields Of(Session session) => session.Context.State.Of(static () => new SecretFields());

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

    /// <returns>
    /// Null if a secret was being entered meanwhile, or on the screen of an app, where nothing can be covered.
    /// </returns>
    public async Task<byte[]?> WhileCoveredAsync(
        Session session,
        Func<Task<byte[]>> capture,
        CancellationToken cancellationToken
    )
    {
        var ended = Volatile.Read(ref _ended);
        var top = Place.TopOf(session.Window);
        var id = Guid.NewGuid().ToString("N");
        if (top.Window is INativeScreen && !_fields.IsEmpty)
        {
            return null;
        }

        var covered = new List<IFrame>();
        try
        {
            foreach (var field in _fields.Values)
            {
                var answer = await session
                    .Queries.WaitAsync(
                        field with
                        {
                            Origin = top,
                        },
                        new Operation.MaskSecrets(id),
                        new Deadline(TimeSpan.Zero),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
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
            await Task.WhenAll(
                    covered.Select(frame => frame.RunAsync(new Operation.Unstill(id), CancellationToken.None))
                )
                .IgnoringFailure();
        }
    }
}
