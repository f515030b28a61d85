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

        return new Performance(session, actions, cancellationToken).RunAsync();
    }
}
