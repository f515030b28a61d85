using System.Diagnostics;
using Nito.AsyncEx;
using Nito.Disposables;

namespace Fluent.Browser.Inspecting;

/// <summary>An open inspector for a test, from its first stop until it is resumed or its sessions end.</summary>
internal sealed class Inspection : IInspected
{
    // Tests that run in parallel take turns at a port that was chosen for forwarding.
    private static readonly AsyncLock ChosenPort = new();

    private readonly StateMonitor _monitor = new();
    private readonly List<(int User, CommandCall Call)> _held = [];
    private readonly Task _serving;
    private string? _failure;
    private int _stops;
    private int _steps;
    private bool _isResumed;

    private Inspection(IReadOnlyList<InspectedUser> users, int port)
    {
        Users = users;
        _serving = Background.Run(() => ServeAsync(port));
    }

    /// <summary>
    /// The clock of tests' time limits, which stands still while any inspector is open. It is the whole process's,
    /// since other tests may be waiting for the one that has stopped.
    /// </summary>
    public static PausableTime Time { get; } = new(TimeProvider.System);

    public IReadOnlyList<InspectedUser> Users { get; }

    public bool IsAtRest => _monitor.Read(() => _stops > 0 || _held.Count > 0);

    /// <summary>
    /// Opens an inspector, unless these users are being stepped through one, and waits for the person.
    /// </summary>
    /// <param name="failure">What the test failed with, if that is why it stops.</param>
    public static async Task PauseAsync(
        IReadOnlyList<InspectedUser> users,
        string? failure,
        CancellationToken cancellationToken
    )
    {
        var options = users[0].Session.Options.Inspector;
        InspectorEnvironment.OfProcess.RefuseIfUnattended(options);
        var port = InspectorEnvironment.OfProcess.PortFor(options);
        users[0].Session.Lifetime.ThrowIfClosed();
        cancellationToken.ThrowIfCancellationRequested();

        var open = users.Select(user => Slot.Of(user).Inspection).OfType<Inspection>().Distinct().ToList();
        var inspection = open.Find(other => other.IsSteppingThrough(users));
        foreach (var narrower in open.Where(other => other != inspection))
        {
            await narrower.CloseAsync().ConfigureAwait(false);
        }

        inspection ??= new Inspection(users, port);
        foreach (var user in users)
        {
            Slot.Of(user).Inspection = inspection;
        }

        await inspection.StopAsync(failure, cancellationToken).ConfigureAwait(false);
    }

    public JsonObject Describe()
    {
        var (held, failure) = _monitor.Read(() => (_held.ToList(), _failure));
        var steps = Users
            .SelectMany((user, lane) => user.Client.Pipeline.History.Steps.Select(step => (lane, step)))
            .OrderBy(entry => entry.step.Started)
            .ToList();
        var origin = steps.Count > 0 ? steps[0].step.Started : 0;
        return new JsonObject
        {
            ["mode"] = "test",
            ["failure"] = failure is null ? null : SecretVault.MaskAll(failure),
            ["steps"] = new JsonArray([
                .. steps.Select(entry => DescribeStep(entry.lane, entry.step, origin)),
                .. held.Select(next => DescribeCall(next.User, next.Call, "next")),
            ]),
        };
    }

    public Task HandleAsync(string type, JsonElement request, CancellationToken cancellationToken)
    {
        _monitor.Change(
            type switch
            {
                "step" => () => _steps++,
                "resume" => () => _isResumed = true,
                _ => throw new BrowserException($"A test that has stopped takes no request \"{type}\"."),
            }
        );
        return Task.CompletedTask;
    }

    private static JsonObject DescribeStep(int lane, PastCommand step, long origin)
    {
        var json = DescribeCall(lane, step.Call, step.Duration is null ? "running" : "done");
        json["start"] = Stopwatch.GetElapsedTime(origin, step.Started).TotalMilliseconds;
        json["duration"] = step.Duration?.TotalMilliseconds;
        json["error"] = step.Error is null ? null : SecretVault.MaskAll(step.Error);
        return json;
    }

    private static JsonObject DescribeCall(int lane, CommandCall call, string state) =>
        new()
        {
            ["lane"] = lane,
            ["state"] = state,
            ["depth"] = call.Depth,
            ["text"] = SecretVault.MaskAll($"{call}"),
            ["chain"] = call.Target is BrowserTarget ? null : SecretVault.MaskAll($"{call.Target}"),
        };

    private bool IsSteppingThrough(IEnumerable<InspectedUser> users) =>
        !_monitor.Read(() => _isResumed) && users.All(user => Users.Any(known => known.Session == user.Session));

    private async Task StopAsync(string? failure, CancellationToken cancellationToken)
    {
        try
        {
            await WaitForPersonAsync(
                    () =>
                    {
                        _stops++;
                        _failure = failure;
                    },
                    () => _stops--,
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            await CloseAsync().ConfigureAwait(false);
            throw;
        }

        if (_monitor.Read(() => _isResumed))
        {
            // This also throws what kept the inspector from opening.
            await _serving.ConfigureAwait(false);
        }
    }

    private Task HoldAsync(int user, CommandCall call) =>
        call.IsInsideAWait || call.Name == "Inspect"
            ? Task.CompletedTask
            : WaitForPersonAsync(
                    () => _held.Add((user, call)),
                    () => _held.RemoveAll(entry => ReferenceEquals(entry.Call, call)),
                    call.CancellationToken
                )
                // The command itself reports that it was cancelled.
                .ContinueWith(static _ => { }, TaskScheduler.Default);

    private async Task WaitForPersonAsync(Action arrive, Action leave, CancellationToken cancellationToken)
    {
        var stepsBefore = 0;
        _monitor.Change(() =>
        {
            stepsBefore = _steps;
            arrive();
        });
        try
        {
            await _monitor
                .UntilAsync(() => _isResumed || _steps > stepsBefore, cancellationToken)
                .ConfigureAwait(false);
        }
        finally
        {
            _monitor.Change(leave);
        }
    }

    private void Resume() => _monitor.Change(() => _isResumed = true);

    private async Task CloseAsync()
    {
        Resume();
        await _serving.IgnoringFailure();
    }

    private async Task ServeAsync(int port)
    {
        using var stoppedClock = Time.Pause();
        using var registrations = new CollectionDisposable();
        using var resumed = new CancellationTokenSource();
        var resuming = CancelWhenResumedAsync(resumed);
        try
        {
            foreach (var (lane, user) in Users.Index())
            {
                registrations.Add(user.Client.Pipeline.AddBeforeHook(call => HoldAsync(lane, call)));
                registrations.Add(user.Session.Lifetime.Closed.Register(ResumeIfNobodyIsLeft));
            }

            using var turn = port == 0 ? null : await ChosenPort.LockAsync(resumed.Token).ConfigureAwait(false);
            var server = InspectorServer.Start(this, port);
            await using (server.ConfigureAwait(false))
            {
                await Announcement.ShowAsync(server.Url, Users, Resume, resumed.Token).ConfigureAwait(false);
                await resuming.ConfigureAwait(false);
            }
        }
        catch (OperationCanceledException) when (resumed.IsCancellationRequested)
        {
            // It was resumed before it had opened.
        }
        finally
        {
            Resume();
            await resuming.ConfigureAwait(false);
        }
    }

    private async Task CancelWhenResumedAsync(CancellationTokenSource resumed)
    {
        await _monitor.UntilAsync(() => _isResumed, CancellationToken.None).ConfigureAwait(false);
        await resumed.CancelAsync().ConfigureAwait(false);
    }

    private void ResumeIfNobodyIsLeft()
    {
        if (Users.All(user => user.Session.Lifetime.Closed.IsCancellationRequested))
        {
            Resume();
        }
    }

    /// <summary>Holds the latest inspection of a session.</summary>
    private sealed class Slot
    {
        public Inspection? Inspection { get; set; }

        public static Slot Of(InspectedUser user) => user.Session.Context.State.Of(static () => new Slot());
    }
}
