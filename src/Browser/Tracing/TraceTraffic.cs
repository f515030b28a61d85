using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Tracing;

/// <summary>Records one user's requests and WebSocket messages, and the times when its network was not whole.</summary>
internal sealed class TraceTraffic(TraceRecorder trace, int lane)
{
    private readonly ConditionalWeakTable<NetworkRequest, TraceEntry> _requests = [];
    private readonly ConcurrentDictionary<string, TraceEntry> _openBands = new();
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

    public void OnFrame(WebSocketFrame frame) =>
        trace.Add(
            Entry(TraceKind.Socket, $"{(frame.IsSent ? '↑' : '↓')} {frame.Text ?? "binary message"}") with
            {
                IsSent = frame.IsSent,
                Detail = $"{(frame.IsSent ? "Sent to" : "Received from")} {frame.Url}",
            }
        );

    public void OnConditions(NetworkConditions conditions)
    {
        EndBand(nameof(NetworkConditions));
        if (conditions != NetworkConditions.Online)
        {
            StartBand(nameof(NetworkConditions), conditions.IsOffline ? "Offline" : "Slow network", $"{conditions}");
        }
    }

    public async Task StopAsync()
    {
        // An endless stream has no whole body to give.
        await Task.WhenAll(_bodyReads.Keys).WaitAsync(Deadline.Grace / 2).IgnoringFailure();
        foreach (var key in _openBands.Keys)
        {
            EndBand(key);
        }
    }

    private void StartBand(string key, string title, string? detail) =>
        _openBands.TryAdd(key, Entry(TraceKind.Band, title) with { Detail = detail });

    private void EndBand(string key)
    {
        if (_openBands.TryRemove(key, out var band))
        {
            trace.Add(band with { End = trace.Now });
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
