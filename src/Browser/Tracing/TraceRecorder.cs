using System.Collections.Concurrent;
using System.Diagnostics;
using Nito.Disposables;

namespace Fluent.Browser.Tracing;

/// <summary>A recording of one or more sessions on one time axis, which is written when it is disposed.</summary>
internal sealed class TraceRecorder : SingleAsyncDisposable<string>
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly DateTimeOffset _startedAt = DateTimeOffset.UtcNow;
    private readonly ConcurrentDictionary<string, bool> _assets = new();
    private readonly List<string> _servers = [];
    private readonly Session[] _sessions;
    private readonly TraceSpool _spool;
    private readonly IDisposable _callSites;
    private readonly TraceLane[] _lanes = [];
    private (string Name, string Outcome)? _test;
    private bool _isDiscarded;
    private int _lastId;

    /// <exception cref="IOException">The file cannot be written there.</exception>
    public TraceRecorder(
        string path,
        TraceRecordingOptions options,
        IReadOnlyList<(string Name, SessionClient Client)> users
    )
        : base(Prepare(path))
    {
        Options = options;
        _sessions = [.. users.Select(user => user.Client.Session)];
        _spool = new TraceSpool(Path.GetDirectoryName(Path.GetFullPath(path))!);
        _callSites = CallSite.Listen();
        _lanes = [.. users.Select((user, index) => new TraceLane(this, index, user.Name, user.Client))];
    }

    public TraceRecordingOptions Options { get; }

    /// <summary>Milliseconds since the start.</summary>
    public double Now => Math.Round(Stopwatch.GetElapsedTime(_started).TotalMilliseconds, 1);

    /// <summary>Sessions beside the recorded ones, whose secrets may reach the trace too.</summary>
    public Func<IEnumerable<Session>> Neighbours { get; init; } = () => [];

    public static Task<IAsyncDisposable> StartAsync(
        string path,
        TraceRecordingOptions? options,
        IReadOnlyList<(string Name, SessionClient Client)> users,
        CancellationToken cancellationToken
    ) =>
        cancellationToken.IsCancellationRequested
            ? Task.FromCanceled<IAsyncDisposable>(cancellationToken)
            : Task.FromResult<IAsyncDisposable>(new TraceRecorder(path, options ?? new(), users));

    public int NextId() => Interlocked.Increment(ref _lastId);

    // Masked before it is cut, so that no half of a secret is left.
    public void Add(TraceEntry entry) => _spool.Add(entry.MapTexts(text => TraceTexts.Shorten(Masker().Mask(text))));

    public bool HasAsset(string key) => _assets.ContainsKey(key);

    public void AddAsset(string key, string content)
    {
        if (_assets.TryAdd(key, true))
        {
            Add(new TraceEntry(TraceKind.Asset, TraceEntry.NoLane, Now) { Key = key, Content = content });
        }
    }

    /// <summary>What one user does may show on any screen, and not every way there raises an event.</summary>
    public void GlanceAtAllBut(int lane)
    {
        foreach (var other in _lanes.Where((_, index) => index != lane))
        {
            other.Glance();
        }
    }

    /// <summary>Adds to a server's lane. The entry's first line is its title.</summary>
    public void AddLog(string server, string entry, bool isError)
    {
        int lane;
        lock (_servers)
        {
            if (!_servers.Contains(server))
            {
                _servers.Add(server);
            }

            lane = _sessions.Length + _servers.IndexOf(server);
        }

        Add(Titled(TraceKind.Log, lane, entry) with { Failed = isError });
    }

    /// <summary>Marks the moment at which the test failed.</summary>
    public void AddFailure(string description, CallSite? source)
    {
        GlanceAtAllBut(TraceEntry.NoLane);
        Add(
            Titled(TraceKind.Failure, TraceEntry.NoLane, description) with
            {
                Failed = true,
                Source = Options.IncludeSource ? source : null,
            }
        );
    }

    /// <summary>Names the test that the trace is of, and how it ended.</summary>
    public void Conclude(string test, string outcome) => _test = (test, outcome);

    /// <summary>Ends the recording, and writes nothing.</summary>
    public ValueTask DiscardAsync()
    {
        _isDiscarded = true;
        return DisposeAsync();
    }

    protected override async ValueTask DisposeAsync(string context)
    {
        using (_spool)
        using (_callSites)
        {
            await Task.WhenAll(_lanes.Select(lane => lane.StopAsync(isKept: !_isDiscarded))).ConfigureAwait(false);
            if (_isDiscarded)
            {
                return;
            }

            // A text may have been recorded before it was known as a secret.
            var masker = Masker();
            var entries = _spool.Close().Select(entry => entry.MapTexts(masker.Mask));
            var header = Header(context, masker);
            await TracePage.WriteAsync(context, header, new TraceData(masker).LinesOf(entries)).ConfigureAwait(false);
            if (Options.WriteTranscript)
            {
                await TraceTranscript.WriteAsync(context, header, entries).ConfigureAwait(false);
            }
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

    private TraceEntry Titled(TraceKind kind, int lane, string text)
    {
        // A secret may have a line break in it.
        var lines = Masker().Mask(text).Split('\n', 2);
        return new TraceEntry(kind, lane, Now) { Title = lines[0].TrimEnd(), Detail = lines.ElementAtOrDefault(1) };
    }

    private TraceHeader Header(string path, TraceMasker masker)
    {
        lock (_servers)
        {
            return new TraceHeader(
                masker.Mask(_test?.Name ?? Path.GetFileNameWithoutExtension(path)),
                _test?.Outcome,
                _startedAt,
                Now,
                _sessions[0].Options.TestIdAttribute,
                [.. _lanes.Select(lane => lane.Describe()), .. _servers.Select(name => new TraceUser(name, null, []))]
            );
        }
    }

    // One user's secret can reach another's page.
    private TraceMasker Masker() =>
        new([.. _sessions.Union(Neighbours()).Select(session => session.Secrets).Where(vault => !vault.IsEmpty)]);
}
