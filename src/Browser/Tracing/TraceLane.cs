using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Tracing;

/// <summary>
/// Records one user's commands and page events, and asks for a picture whenever the screen may have changed.
/// </summary>
internal sealed class TraceLane
{
    private readonly ConcurrentDictionary<CommandCall, TraceEntry> _running = new(ReferenceEqualityComparer.Instance);
    private readonly ConditionalWeakTable<NetworkRequest, TraceEntry> _requests = [];
    private readonly List<IDisposable> _registrations = [];
    private readonly List<string> _unreported = [];
    private readonly TraceRecorder _trace;
    private readonly int _index;
    private readonly string _name;
    private readonly Session _session;
    private readonly TraceCamera _camera;

    public TraceLane(TraceRecorder trace, int index, string name, SessionClient client)
    {
        var session = client.Session;
        _trace = trace;
        _index = index;
        _name = name;
        _session = session;
        _camera = new TraceCamera(
            session,
            () => trace.Now,
            (time, picture) => trace.Add(new TraceEntry(TraceKind.Picture, index, time) { Picture = picture })
        );
        _registrations.Add(client.Pipeline.AddBeforeHook(BeforeAsync));
        _registrations.Add(client.Pipeline.AddAfterHook(AfterAsync));
        Record<ConsoleMessage>("console messages", message =>
            Entry(TraceKind.Console, $"{message}") with
            {
                Failed = message.Level == "error",
            }
        );
        Record<PageError>("page errors", error => Entry(TraceKind.Error, error.Message) with { Failed = true });
        Record<DialogOpened>("dialogs", dialog => Entry(TraceKind.Dialog, $"{dialog.Kind}: {dialog.Message}"));
        Record<NetworkRequest>("requests", Request);
        Record<NetworkResponse>("responses", Response);
        Record<WebSocketFrame>("WebSocket frames", Frame);

        // A new session's blank page is not worth holding up its first navigation for.
        if (session.IsJoined || session.Host.VisitedOrigins.All.Count > 0)
        {
            _camera.Request();
        }
    }

    public TraceUser Describe()
    {
        string?[] notes =
        [
            _unreported.Count == 0 ? null : $"This back end does not report {string.Join(", ", _unreported)}.",
            _session.Lifetime.Reason is { } reason ? $"The session closed: {reason}." : null,
        ];
        return new TraceUser(
            _name,
            $"{_session.Driver.Capabilities}, over {_session.Driver.Protocol}",
            [.. notes.OfType<string>()]
        );
    }

    public async Task StopAsync()
    {
        await _camera.StopAsync().ConfigureAwait(false);
        await _session.Events.DrainAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        _registrations.ForEach(registration => registration.Dispose());
        foreach (var call in _running.Keys)
        {
            End(call, "It was still running when the trace ended.", failed: false, isPictured: false);
        }
    }

    private async Task BeforeAsync(CommandCall call)
    {
        await _camera.BeforeCommandAsync(call.Traits.HasFlag(CommandTraits.LeavesPage)).ConfigureAwait(false);
        var parent = call.Parent is null ? null : _running.GetValueOrDefault(call.Parent)?.Id;
        _running[call] = new TraceEntry(TraceKind.Command, _index, _trace.Now)
        {
            Id = _trace.NextId(),
            Parent = parent,
        };
    }

    private Task AfterAsync(CommandCall call, CommandOutcome outcome)
    {
        var wantsPicture = outcome.Error is not null || !call.Traits.HasFlag(CommandTraits.OnlyReads);
        return End(call, TraceTexts.Outcome(outcome), outcome.Error is not null, wantsPicture)
            ? _camera.AfterCommandAsync(wantsPicture)
            : Task.CompletedTask;
    }

    /// <returns>False for a command that began before the trace did.</returns>
    private bool End(CommandCall call, string detail, bool failed, bool isPictured)
    {
        var wasRunning = _running.TryRemove(call, out var entry);
        if (wasRunning)
        {
            _trace.Add(
                entry! with
                {
                    End = _trace.Now,
                    Title = $"{call}",
                    Detail = detail,
                    Failed = failed,
                    IsPictured = isPictured,
                }
            );
        }

        return wasRunning;
    }

    private TraceEntry Entry(TraceKind kind, string title) => new(kind, _index, _trace.Now) { Title = title };

    private TraceEntry Request(NetworkRequest request)
    {
        var entry = Entry(TraceKind.Request, $"{request}") with { Id = _trace.NextId() };
        _requests.AddOrUpdate(request.Unmasked, entry);
        return entry with { Detail = $"{TraceTexts.Headers(request.Headers)}\n\n{request.Body}".Trim() };
    }

    private TraceEntry Response(NetworkResponse response) =>
        Entry(TraceKind.Response, $"{response}") with
        {
            Parent = _requests.TryGetValue(response.Request.Unmasked, out var request) ? request.Id : null,
            Detail = TraceTexts.Headers(response.Headers),
            Failed = response.Status >= 400,
        };

    private TraceEntry Frame(WebSocketFrame frame) =>
        Entry(TraceKind.Socket, $"{(frame.IsSent ? '↑' : '↓')} {frame.Text ?? "binary message"}") with
        {
            Detail = $"{(frame.IsSent ? "Sent to" : "Received from")} {frame.Url}",
        };

    private void Record<TEvent>(string what, Func<TEvent, TraceEntry> describe)
    {
        try
        {
            _registrations.Add(_session.Subscribe<TEvent>(Handle, removable: false));
        }
        catch (UnsupportedCommandException)
        {
            _unreported.Add(what);
        }

        Task Handle(TEvent payload)
        {
            _trace.Add(describe(payload));

            // This is how another user's action reaches a screen on which no command runs.
            if (payload is NetworkResponse or PageError or WebSocketFrame { IsSent: false })
            {
                _camera.Request();
            }

            return Task.CompletedTask;
        }
    }
}
