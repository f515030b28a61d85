namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Performs low-level input, and then lifts every key, button and finger that it left down.</summary>
    /// <example><code>await browser.PerformActionsAsync(new ActionSequence().KeyDown("Shift").MoveTo(200, 150).Click());</code></example>
    Task PerformActionsAsync(ActionSequence actions, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task PerformActionsAsync(BrowserTarget browser, ActionSequence actions, CancellationToken cancellationToken)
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
        var (hand, window, batch) = (new Hand(), session.Window, new List<InputStep>());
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
                    reached = await session.Actions.ReachAsync(element.Query, hand.Releases.Count == 0 ? "hover" : "drop", cancellationToken).ConfigureAwait(false);
                }

                var steps = movement.Steps(hand, reached).ToList();
                steps.ForEach(hand.Follow);
                batch.AddRange(steps);
            }

            await SendAsync([.. batch, .. hand.Releases], cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            await SendAsync(hand.Releases, session.Lifetime.Closed).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken token)
        {
            var pacer = session.Actions.PacerFor(window);
            await pacer.SendAsync(steps, token).ConfigureAwait(false);
            if (steps.Count > 0)
            {
                await pacer.GiveTurnAsync(token).ConfigureAwait(false);
            }
        }
    }
}
