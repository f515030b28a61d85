using System.Collections.Concurrent;

namespace Fluent.Browser.Tracing;

/// <summary>
/// Records one user's commands. Each has one snapshot: an action of the page that it was about to act on, and any
/// other command of the page that it left.
/// </summary>
internal sealed class TraceSteps(TraceRecorder trace, int lane, Session session, TraceCamera camera, TraceDom? dom)
    : IAttemptObserver
{
    private readonly ConcurrentDictionary<CommandCall, TraceStep> _running = new(ReferenceEqualityComparer.Instance);

    /// <summary>The step of the running command, or of the nearest around it that hooks have seen.</summary>
    private TraceStep? Current
    {
        get
        {
            var call = CommandCall.Current;
            while (call is not null && !_running.ContainsKey(call))
            {
                call = call.Parent;
            }

            return call is null ? null : _running.GetValueOrDefault(call);
        }
    }

    public async Task BeforeAsync(CommandCall call)
    {
        // Before the first await, while the caller is on the stack.
        var source = trace.Options.IncludeSource ? CallSite.OfCaller() : null;
        await camera.BeforeCommandAsync(call.Traits.HasFlag(CommandTraits.LeavesPage)).ConfigureAwait(false);
        _running[call] = new TraceStep(
            new TraceEntry(TraceKind.Command, lane, trace.Now)
            {
                Id = trace.NextId(),
                Parent = call.Parent is null ? null : _running.GetValueOrDefault(call.Parent)?.Id,
                Group = CallSite.FanOutId,
                Source = source,
                Changes = MayChangePage(call) ? true : null,
            }
        );
    }

    public async Task AfterAsync(CommandCall call, CommandOutcome outcome)
    {
        // It may have begun before the trace did.
        if (!_running.TryGetValue(call, out var step))
        {
            return;
        }

        var end = trace.Now;
        var failed = outcome.Error is not null;
        var hasItsSnapshot = !failed && step.Snapshot?.View?.HasTarget == true;
        if (dom is not null && !hasItsSnapshot)
        {
            var query = (call.Target as ElementTarget)?.Query ?? (call.Target as ListTarget)?.Query;
            var place = query?.Origin ?? session.Place;
            var links = query is null ? [] : place.Frames.AddRange(query.Links);
            step.Snapshot = await dom.CopyForStepAsync(place.Window, links, call.CancellationToken)
                .ConfigureAwait(false)
                ?? step.Snapshot;
        }

        End(call, end, TraceTexts.Outcome(outcome), failed);
        var wantsPicture = failed || !call.Traits.HasFlag(CommandTraits.OnlyReads);
        if (wantsPicture)
        {
            trace.GlanceAtAllBut(lane);
        }

        await camera.AfterCommandAsync(wantsPicture).ConfigureAwait(false);
    }

    public void EndAll()
    {
        foreach (var call in _running.Keys)
        {
            End(call, trace.Now, "It was still running when the trace ended.", failed: false);
        }
    }

    public async Task BeforeActionAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        if (Current is not { } step)
        {
            return;
        }

        step.IsAction = true;

        // An action of several parts, such as a drag, is shown as it began.
        if (dom is not null && step.Press is null)
        {
            step.Snapshot = await dom.CopyForStepAsync(attempt.Window, attempt.Links, cancellationToken)
                .ConfigureAwait(false);
        }
    }

    public void OnResolved(Attempt attempt, Answer answer)
    {
        if (Current is not { } step)
        {
            return;
        }

        step.Ambiguity = answer.Ambiguity ?? step.Ambiguity;
        step.NoteWait(null, trace.Now);
        if (step is { IsAction: true, Press: null } && answer.Value.Find("fromCorner") is { } point)
        {
            step.Press = ViewportPoint.Read(point);
        }
    }

    public void OnObstacle(Attempt attempt, Obstacle obstacle)
    {
        if (Current is { IsAction: true } step)
        {
            step.NoteWait(obstacle.Reason, trace.Now);
        }
    }

    public void OnInputSent(Attempt attempt, IReadOnlyList<InputStep> steps) { }

    public void OnVerdict(Attempt attempt, bool landed)
    {
        if (!landed && Current is { } step)
        {
            step.Press = null;
        }
    }

    /// <summary>Matchers and waits have no traits, and are known by their names.</summary>
    private static bool MayChangePage(CommandCall call) =>
        !call.Traits.HasFlag(CommandTraits.OnlyReads)
        && call.Name is not (['T', 'o', >= 'A' and <= 'Z', ..] or "Pause")
        && !call.Name.StartsWith("Wait", StringComparison.Ordinal);

    private void End(CommandCall call, double end, string detail, bool failed)
    {
        if (_running.TryRemove(call, out var step))
        {
            trace.Add(step.End(end, $"{call}", detail, failed));
        }
    }
}
