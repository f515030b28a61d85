using System.Threading.Channels;

namespace Fluent.Browser.Tool;

/// <summary>
/// A recording: the users' browsers, the inspector's page for them, and the file, which is kept whole.
/// </summary>
internal sealed class Recorder : IInspected, IAsyncDisposable
{
    private readonly RecordingPlan _plan;
    private readonly StepList _steps = new();
    private readonly RecordedFiles _files;
    private readonly TestFile _file;
    private readonly List<InspectedUser> _users = [];
    private readonly List<RecordedUser> _recorded = [];
    private readonly Channel<Func<Task>> _changes = Channel.CreateUnbounded<Func<Task>>();
    private readonly TaskCompletionSource _finished = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task _applying = Task.CompletedTask;
    private InspectorServer? _server;
    private string? _problem;

    private Recorder(RecordingPlan plan)
    {
        _plan = plan;
        _file = new TestFile(plan.Output, plan.Overwrites);
        _files = new RecordedFiles(Path.Combine(Path.GetDirectoryName(plan.Output)!, plan.FilesFolder));
        Test = Write();
    }

    public IReadOnlyList<InspectedUser> Users => _users;

    public bool IsAtRest => true;

    /// <summary>The address of the recorder's page.</summary>
    public Uri Url => _server!.Url;

    public IReadOnlyList<Step> Steps => _steps.Steps;

    /// <summary>The test as it stands.</summary>
    public WrittenTest Test { get; private set; }

    /// <exception cref="IOException">The file exists, or cannot be written.</exception>
    /// <exception cref="BrowserException">A browser does not start, or the page does not load.</exception>
    public static async Task<Recorder> StartAsync(RecordingPlan plan, CancellationToken cancellationToken)
    {
        var recorder = new Recorder(plan);
        try
        {
            await recorder.OpenAsync(cancellationToken);
            return recorder;
        }
        catch
        {
            await recorder.CloseAsync();
            throw;
        }
    }

    /// <summary>Ends when the person presses Finish or closes every window, or when the token fires.</summary>
    public async Task UntilFinishedAsync(CancellationToken cancellationToken)
    {
        using var watching = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var closed = Task.WhenAll(
            _users.Select(user => InspectorWindow.UntilClosedAsync(user.Client.Browser, watching.Token))
        );
        await Task.WhenAny(closed, _finished.Task).WaitAsync(cancellationToken).IgnoringFailure();
        await watching.CancelAsync();
    }

    public JsonObject Describe()
    {
        var test = Test;
        return new JsonObject
        {
            ["mode"] = "recording",
            ["file"] = Path.GetFileName(_plan.Output),
            ["failure"] = _problem,
            ["lines"] = JsonSerializer.SerializeToNode(test.Body, JsonSerializerOptions.Web),
            ["offers"] = JsonSerializer.SerializeToNode(test.Offers, JsonSerializerOptions.Web),
        };
    }

    public async Task HandleAsync(string type, JsonElement request, CancellationToken cancellationToken)
    {
        switch (type)
        {
            case "assert":
                var lane = request.GetProperty("lane").GetInt32();
                var assertion = await PickedAssertions.ReadAsync(
                    _users[lane],
                    ChainParser.Parse(request.Text("chain")),
                    Enum.Parse<AssertionKind>(request.Text("check")),
                    cancellationToken
                );
                var window = await _users[lane].Window.GetHandleAsync(cancellationToken);
                await ChangeAsync(() =>
                    _steps.Add(assertion with { Lane = lane, Window = _recorded[lane].Windows.Describe(window) })
                );
                break;
            case "accept":
                await ChangeAsync(() => _steps.Accept(request.GetProperty("step").GetInt32()));
                break;
            case "remove":
                await ChangeAsync(() => _steps.Remove(request.GetProperty("step").GetInt32()));
                break;
            case "finish":
                _finished.TrySetResult();
                break;
            default:
                throw new BrowserException($"A recording takes no request \"{type}\".");
        }
    }

    /// <summary>Writes what has been done up to now, and closes the browsers.</summary>
    public async ValueTask DisposeAsync()
    {
        try
        {
            // A page's answer comes after all that it has reported.
            await Task.WhenAll(_users.Select(user => user.Window.Top.EvaluateAsync("''", user.Session.Lifetime.Closed)))
                .WaitAsync(Deadline.Grace)
                .IgnoringFailure();
            _changes.Writer.TryComplete();
            await _applying;
            await _file.SaveAsync(Test.Code);
        }
        finally
        {
            await CloseAsync();
        }
    }

    private async Task OpenAsync(CancellationToken cancellationToken)
    {
        foreach (var name in _plan.Users.Cast<string?>().DefaultIfEmpty())
        {
            var browser = await Remote.StartAsync(_plan.Capabilities, _plan.Options, cancellationToken);
            var user = InspectedUser.Of(name, browser);
            var lane = _users.Count;
            _users.Add(user);
            var window = await browser.GetWindowHandleAsync(cancellationToken);
            _recorded.Add(new RecordedUser(lane, user.Session, window, _steps, _files));
            _steps.Add(new Step.Navigate(_plan.Url.AbsoluteUri) { Lane = lane, Window = new(window, "") });
            await _recorded[lane].ListenAsync(_plan.Users.Count > 1 ? name : null, Enqueue, cancellationToken);
            await browser.NavigateAsync(_plan.Url.AbsoluteUri, cancellationToken);
        }

        _server = InspectorServer.Start(this, InspectorEnvironment.OfProcess.PortFor(_plan.Options.Inspector));
        Test = Write();
        await _file.SaveAsync(Test.Code);
        _applying = Background.Run(ApplyChangesAsync);
    }

    private async Task CloseAsync()
    {
        await _server.DisposeIfAnyAsync();
        await Task.WhenAll(_users.Select(user => user.Client.Browser.DisposeAsync().AsTask()));
    }

    private void Enqueue(Func<Task> change) => _changes.Writer.TryWrite(change);

    private Task ChangeAsync(Action change)
    {
        var changing = new Task(change);
        Enqueue(() =>
        {
            changing.Start();
            return Task.WhenAny(changing);
        });
        return changing;
    }

    /// <summary>Makes one change at a time, in the order in which the users' pages reported them.</summary>
    private async Task ApplyChangesAsync()
    {
        await foreach (var change in _changes.Reader.ReadAllAsync())
        {
            try
            {
                await change();
                Test = Write();
                await _file.SaveAsync(Test.Code);
            }
            catch (Exception error)
            {
                // The recording goes on, and its last save fails aloud if the file is the trouble.
                _problem = $"Something could not be recorded. {error.Message}";
            }
        }
    }

    private WrittenTest Write() => new TestWriter(_plan, _steps.Steps, _files.Exists).Write(_steps.Offers);
}
