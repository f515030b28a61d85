namespace Fluent.Browser.Tracing;

/// <summary>Listens to one user's session, and asks for a picture whenever the screen may have changed.</summary>
internal sealed class TraceLane
{
    private readonly List<IDisposable> _registrations = [];
    private readonly List<string> _unreported = [];
    private readonly TraceRecorder _trace;
    private readonly int _index;
    private readonly string _name;
    private readonly Session _session;
    private readonly TraceCamera _camera;
    private readonly TraceSteps _steps;
    private readonly TraceTraffic _traffic;

    public TraceLane(TraceRecorder trace, int index, string name, SessionClient client)
    {
        _trace = trace;
        _index = index;
        _name = name;
        _session = client.Session;
        var dom = trace.Options.IncludeDom ? new TraceDom(trace, index, _session) : null;
        _camera = new TraceCamera(trace, index, _session, dom);
        _steps = new TraceSteps(trace, index, _session, _camera, dom);
        _traffic = new TraceTraffic(trace, index);
        _registrations.Add(client.Pipeline.AddBeforeHook(_steps.BeforeAsync));
        _registrations.Add(client.Pipeline.AddAfterHook(AfterAsync));
        _registrations.Add(_session.Context.Engine.Observers.Add(_steps));
        ListenToPage();
        ListenToNetwork();

        // A new session's blank page is not worth holding up its first navigation for.
        if (_session.IsJoined || _session.Host.VisitedOrigins.All.Count > 0)
        {
            _camera.Request();
        }
    }

    public TraceUser Describe()
    {
        string?[] notes =
        [
            _unreported.Count == 0
                ? null
                : $"This back end does not report {string.Join(", ", _unreported.Distinct())}.",
            _session.Lifetime.Reason is { } reason ? $"The session closed: {reason}." : null,
        ];
        return new TraceUser(
            _name,
            $"{_session.Driver.Capabilities}, over {_session.Driver.Protocol}",
            [.. notes.OfType<string>()]
        );
    }

    /// <inheritdoc cref="TraceCamera.Glance"/>
    public void Glance() => _camera.Glance();

    public async Task StopAsync(bool isKept)
    {
        await _camera.StopAsync(isKept).ConfigureAwait(false);
        await _session.Events.DrainAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        _registrations.ForEach(registration => registration.Dispose());
        _steps.EndAll();
        await _traffic.StopAsync().ConfigureAwait(false);
    }

    private Task AfterAsync(CommandCall call, CommandOutcome outcome)
    {
        if (outcome.Error is null && call is { Name: "ThrottleNetwork", Arguments: [NetworkConditions conditions] })
        {
            _traffic.OnConditions(conditions);
        }

        return _steps.AfterAsync(call, outcome);
    }

    private void ListenToPage()
    {
        Listen<ConsoleMessage>("console messages", message =>
            Add(TraceKind.Console, $"{message}", null, failed: message.Level == "error")
        );
        Listen<PageError>("page errors", error => Add(TraceKind.Error, error.Message, error.Stack, failed: true));
        Listen<DialogOpened>("dialogs", dialog =>
            Add(TraceKind.Dialog, $"{dialog.Kind}: {dialog.Message}", null, failed: false)
        );
    }

    private void ListenToNetwork()
    {
        Listen<NetworkRequest>("requests", _traffic.OnRequest);
        Listen<RequestFailed>("requests", _traffic.OnFailure);
        Listen<NetworkResponse>("responses", _traffic.OnResponse);
        Listen<WebSocketFrame>("WebSocket frames", _traffic.OnFrame);
        Listen<WebSocketOpened>("WebSocket frames", opened => _traffic.OnConnection($"{opened}"));
        Listen<WebSocketClosed>("WebSocket frames", closed => _traffic.OnConnection($"{closed}"));
        Listen<NetworkHoldStarted>("holds", _traffic.OnHoldStarted);
        Listen<NetworkHoldEnded>("holds", _traffic.OnHoldEnded);
    }

    private void Add(TraceKind kind, string title, string? detail, bool failed) =>
        _trace.Add(
            new TraceEntry(kind, _index, _trace.Now)
            {
                Title = title,
                Detail = detail,
                Failed = failed,
            }
        );

    private void Listen<TEvent>(string what, Action<TEvent> record)
    {
        try
        {
            _registrations.Add(_session.Watch<TEvent>(Handle));
        }
        catch (UnsupportedCommandException)
        {
            _unreported.Add(what);
        }

        void Handle(TEvent payload)
        {
            record(payload);

            // This is how another user's action reaches a screen on which no command runs.
            if (payload is NetworkResponse or PageError or WebSocketFrame { IsSent: false })
            {
                _camera.Request();
            }
        }
    }
}
