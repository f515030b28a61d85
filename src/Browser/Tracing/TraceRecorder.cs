using System.Diagnostics;
using Nito.Disposables;

namespace Fluent.Browser.Tracing;

/// <summary>A recording of one or more sessions on one time axis, which is written when it is disposed.</summary>
internal sealed class TraceRecorder : SingleAsyncDisposable<string>
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly DateTimeOffset _startedAt = DateTimeOffset.UtcNow;
    private readonly Session[] _sessions;
    private readonly TraceSpool _spool;
    private readonly TraceLane[] _lanes;
    private int _lastId;

    private TraceRecorder(string path, IReadOnlyList<(string Name, SessionClient Client)> users)
        : base(Prepare(path))
    {
        _sessions = [.. users.Select(user => user.Client.Session)];
        _spool = new TraceSpool(Path.GetDirectoryName(Path.GetFullPath(path))!);
        _lanes = [.. users.Select((user, index) => new TraceLane(this, index, user.Name, user.Client))];
    }

    /// <summary>Milliseconds since the start.</summary>
    public double Now => Math.Round(Stopwatch.GetElapsedTime(_started).TotalMilliseconds, 1);

    public static Task<IAsyncDisposable> StartAsync(
        string path,
        IReadOnlyList<(string Name, SessionClient Client)> users,
        CancellationToken cancellationToken
    ) =>
        cancellationToken.IsCancellationRequested
            ? Task.FromCanceled<IAsyncDisposable>(cancellationToken)
            : Task.FromResult<IAsyncDisposable>(new TraceRecorder(path, users));

    public int NextId() => Interlocked.Increment(ref _lastId);

    // Masked before it is cut, so that no half of a secret is left.
    public void Add(TraceEntry entry) => _spool.Add(entry.MapTexts(text => TraceTexts.Shorten(Mask(text))));

    protected override async ValueTask DisposeAsync(string context)
    {
        using (_spool)
        {
            await Task.WhenAll(_lanes.Select(lane => lane.StopAsync())).ConfigureAwait(false);
            var header = new TraceHeader(
                Path.GetFileNameWithoutExtension(context),
                _startedAt,
                Now,
                [.. _lanes.Select(lane => lane.Describe())]
            );

            // A text may have been recorded before it was known as a secret.
            await TracePage
                .WriteAsync(context, header, _spool.Close().Select(entry => entry.MapTexts(Mask)))
                .ConfigureAwait(false);
        }
    }

    /// <summary>A path that will not do is refused now, and not when the test is over.</summary>
    private static string Prepare(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        path = Path.GetFullPath(path);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException($"A trace is one file, and {path} is a folder.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    // One user's secret can reach another's page.
    private string Mask(string text) => _sessions.Aggregate(text, (masked, session) => session.Secrets.Mask(masked));
}
