using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Tracing;

/// <summary>Records one user's requests and WebSocket messages, and the times when its network was not whole.</summary>
internal sealed class TraceTraffic(TraceRecorder trace, int lane)
{
    private readonly ConditionalWeakTable<NetworkRequest, TraceEntry> _requests = [];
    private readonly List<(object Cause, TraceEntry Entry)> _openBands = [];
    private readonly ConcurrentDictionary<Task, bool> _bodyReads = new();

    public void OnRequest(NetworkRequest request)
    {
        var entry = Entry(TraceKind.Request, $"{request}") with { Id = trace.NextId() };
        _requests.AddOrUpdate(request.Unmasked, entry);
        trace.Add(entry with { Detail = $"{TraceTexts.Headers(request.Headers)}\n\n{request.Body}".Trim() });
    }

    public void OnResponse(NetworkResponse response)
    {
        var entry = Entry(TraceKind.Response, $"{response}") with
        {
            Parent = IdOf(response.Request),
            Detail = TraceTexts.Headers(response.Headers),
            Failed = response.Status >= 400 && !response.Request.IsForIcon,
        };
        trace.Add(entry);
        if (entry.Failed || trace.Options.IncludeBodies && !response.IsRedirect)
        {
            var reading = KeepBodyAsync(response, entry);
            _bodyReads[reading] = true;
            _ = reading.ContinueWith(done => _bodyReads.TryRemove(done, out _), TaskScheduler.Default);
        }
    }

    public void OnFailure(RequestFailed failure) =>
        trace.Add(
            Entry(TraceKind.Response, $"{failure}") with
            {
                Parent = IdOf(failure.Request),
                Detail = failure.Reason,
                Failed = !failure.IsAbort && !failure.Request.IsForIcon,
            }
        );

    public void OnFrame(WebSocketFrame frame)
    {
        var route = $"{(frame.IsSent ? "Sent to" : "Received from")} {frame.Url}";

        // Playwright gives a text for every message, so there only its content shows that it is none.
        var text = frame.Text.AsSpan().ContainsAny('\0', '\uFFFD') ? null : frame.Text;
        var showsBytes = text is null && trace.Options.IncludeBodies;
        trace.Add(
            Entry(TraceKind.Socket, $"{(frame.IsSent ? '↑' : '↓')} {text ?? TraceTexts.Digest(frame.Bytes.Span)}") with
            {
                IsSent = frame.IsSent,
                Detail = showsBytes ? $"{route}\n\nIn base 64:\n{Convert.ToBase64String(frame.Bytes.Span)}" : route,
            }
        );
    }

    public void OnConnection(string change) => trace.Add(Entry(TraceKind.Connection, $"WebSocket {change}"));

    public void OnHoldStarted(NetworkHoldStarted hold)
    {
        var title = hold.Direction switch
        {
            NetworkDirection.Upload => "Uploads held",
            NetworkDirection.Download => "Downloads held",
            _ => "Network held",
        };
        StartBand(hold.Direction, title, null);
    }

    public void OnHoldEnded(NetworkHoldEnded hold) => EndBand(hold.Direction, hold.WasDropped ? ", and dropped" : "");

    public void OnConditions(NetworkConditions conditions)
    {
        EndBand(typeof(NetworkConditions), "");
        if (conditions != NetworkConditions.Online)
        {
            StartBand(typeof(NetworkConditions), conditions.IsOffline ? "Offline" : "Slow network", $"{conditions}");
        }
    }

    public async Task StopAsync()
    {
        // An endless stream has no whole body to give.
        await Task.WhenAll(_bodyReads.Keys).WaitAsync(Deadline.Grace / 2).IgnoringFailure();
        lock (_openBands)
        {
            _openBands.ForEach(band => trace.Add(band.Entry with { End = trace.Now }));
            _openBands.Clear();
        }
    }

    private void StartBand(object cause, string title, string? detail)
    {
        lock (_openBands)
        {
            _openBands.Add((cause, Entry(TraceKind.Band, title) with { Detail = detail }));
        }
    }

    /// <summary>Holds can lie inside each other, so this ends the latest band of that cause.</summary>
    private void EndBand(object cause, string ending)
    {
        lock (_openBands)
        {
            if (_openBands.FindLastIndex(band => band.Cause.Equals(cause)) is >= 0 and var index)
            {
                var entry = _openBands[index].Entry;
                _openBands.RemoveAt(index);
                trace.Add(entry with { End = trace.Now, Title = entry.Title + ending });
            }
        }
    }

    private async Task KeepBodyAsync(NetworkResponse response, TraceEntry answer)
    {
        EventScope.SilenceProtocol();
        string body;
        try
        {
            body = TraceTexts.Body(response, await response.ReadBytesAsync().ConfigureAwait(false));
        }
        catch (BrowserException error)
        {
            body = error.Message;
        }

        if (body.Length > 0)
        {
            trace.Add(answer with { Kind = TraceKind.Body, Detail = body });
        }
    }

    private int? IdOf(NetworkRequest request) =>
        _requests.TryGetValue(request.Unmasked, out var entry) ? entry.Id : null;

    private TraceEntry Entry(TraceKind kind, string title) => new(kind, lane, trace.Now) { Title = title };
}
