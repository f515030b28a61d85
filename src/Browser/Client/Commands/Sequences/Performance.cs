namespace Fluent.Browser.Client;

/// <summary>
/// One run of an action sequence. It keeps the session's turn throughout, except while it waits for an element with
/// nothing held down.
/// </summary>
internal sealed class Performance(Session session, ActionSequence sequence, CancellationToken cancellationToken)
{
    private readonly ActionRunner _actions = session.Actions;
    private readonly IWindow _window = session.Window;
    private readonly Deadline _deadline = session.Actions.StartDeadline(Query.Root);
    private readonly Hand _hand = new();

    // The hand runs ahead, by the steps that are not sent yet.
    private readonly List<InputStep> _unsent = [];
    private readonly HeldInput _sent = new();
    private int _next;

    private bool IsDone => _next == sequence.Movements.Length;

    private Query? NextElement => sequence.Movements[_next].Element?.Query;

    public async Task RunAsync()
    {
        while (!IsDone)
        {
            var inTurn = NextElement is { } element
                ? _actions.OnceReachedAsync(element, GoOnAsync, _actions.Share(_deadline, element), cancellationToken)
                : _actions.InTurnAsync(() => GoOnAsync(default), cancellationToken);
            await inTurn.ConfigureAwait(false);
        }
    }

    /// <summary>Goes on to the end, or to an element that must be waited for.</summary>
    /// <param name="reached">Where the next movement's element is, if it has one.</param>
    private async Task GoOnAsync(ViewportPoint reached)
    {
        try
        {
            Plan(reached);
            while (!IsDone && await ReachNextAsync().ConfigureAwait(false) is { } point)
            {
                Plan(point);
            }

            _unsent.AddRange(_hand.Held.Releases);
            await SendAsync().ConfigureAwait(false);
        }
        catch
        {
            var releases = _sent.ReleasesAfterPartOf(_unsent);
            await Undo.BrieflyAsync(_actions.SendNowAsync(_window, releases, session.Lifetime.Closed))
                .ConfigureAwait(false);
            throw;
        }
    }

    private void Plan(ViewportPoint reached)
    {
        foreach (var step in sequence.Movements[_next++].Steps(_hand, reached))
        {
            _hand.Follow(step);
            _unsent.Add(step);
        }
    }

    /// <returns>Null if the element is not ready, and others may have the turn meanwhile.</returns>
    private async Task<ViewportPoint?> ReachNextAsync()
    {
        if (NextElement is not { } element)
        {
            return default(ViewportPoint);
        }

        // The input before it may be what brings the element there.
        await SendAsync().ConfigureAwait(false);
        var deadline = _actions.Share(_deadline, element);
        if (!_hand.Held.IsEmpty)
        {
            return await _actions
                .ReachAsync(element, new ElementAction.DragOver(), deadline, cancellationToken)
                .ConfigureAwait(false);
        }

        var tried = await _actions
            .TryReachAsync(element, new ElementAction.Hover(), deadline, cancellationToken)
            .ConfigureAwait(false);
        return tried.Obstacle is null ? tried.Point : null;
    }

    private async Task SendAsync()
    {
        await _actions.SendNowAsync(_window, [.. _unsent], cancellationToken).ConfigureAwait(false);
        _unsent.ForEach(_sent.Follow);
        _unsent.Clear();
    }
}
