namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Clicks a checkbox, a radio button or a switch unless it is checked, and waits until it is.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#terms").CheckAsync();</code></example>
    Task CheckAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task CheckAsync(ElementTarget element, CancellationToken cancellationToken) =>
        ToggleAsync(element, wanted: true, cancellationToken);

    private static async Task ToggleAsync(ElementTarget element, bool wanted, CancellationToken cancellationToken)
    {
        var session = element.Session;
        var deadline = session.Actions.StartDeadline(element.Query);
        var clicked = await session
            .Actions.RunAsync(element.Query, new ElementAction.Toggle(wanted), deadline, cancellationToken)
            .ConfigureAwait(false);
        await session
            .Queries.RunAsync(element.Query, new Operation.Toggled(wanted, clicked.Node), deadline, cancellationToken)
            .ConfigureAwait(false);
    }
}
