namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Performs low-level input, and then lifts every key, button and finger that it left down.</summary>
    /// <example><code>
    /// await browser.PerformActionsAsync(new ActionSequence().KeyDown("Shift").MoveTo(200, 150).Click());
    /// </code></example>
    Task PerformActionsAsync(ActionSequence actions, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task PerformActionsAsync(
        BrowserTarget browser,
        ActionSequence actions,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        foreach (var movement in actions.Movements)
        {
            movement.Element?.OwnedBy(session, nameof(actions));
        }

        return session.Actions.InTurnAsync(() => PerformAsync(session, actions, cancellationToken), cancellationToken);
    }

    private static async Task PerformAsync(Session session, ActionSequence actions, CancellationToken cancellationToken)
    {
        var hand = new Hand();
        var window = session.Window;
        var batch = new List<InputStep>();
        try
        {
            foreach (var movement in actions.Movements)
            {
                var reached = default(ViewportPoint);
                if (movement.Element is { } element)
                {
                    // The input before it may be what brings the element there.
                    await SendAsync([.. batch], cancellationToken).ConfigureAwait(false);
                    batch.Clear();
                    ElementAction.Pointing approach =
                        hand.Releases.Count == 0 ? new ElementAction.Hover() : new ElementAction.DragOver();
                    reached = await session
                        .Actions.ReachAsync(element.Query, approach, cancellationToken)
                        .ConfigureAwait(false);
                }

                var steps = movement.Steps(hand, reached).ToList();
                steps.ForEach(hand.Follow);
                batch.AddRange(steps);
            }

            await SendAsync([.. batch, .. hand.Releases], cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            await SendAsync(hand.Releases, session.Lifetime.Closed).IgnoringFailure();
            throw;
        }

        Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken token) =>
            session.Actions.SendNowAsync(window, steps, token);
    }
}
