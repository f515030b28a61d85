namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Drags the element onto another with the real mouse, which serves HTML drag and drop and pointer-based dragging
    /// alike.
    /// </summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find(".card").DragToAsync(browser.Find("#done"));</code></example>
    Task DragToAsync(IElement target, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    // More than the distance at which browsers and libraries take a press for the start of a drag.
    private const int DragThreshold = 8;

    public static async Task DragToAsync(ElementTarget element, IElement target, CancellationToken cancellationToken)
    {
        var actions = element.Session.Actions;
        var destination = ElementTarget.Of(target).OwnedBy(element.Session, nameof(target)).Query;
        destination = destination with { Timeout = destination.Timeout ?? element.Timeout };
        var deadline = actions.StartDeadline(element.Query);
        var arrival = actions.Share(deadline, destination);

        // First, so that nothing is picked up that cannot be put down.
        var check = new Operation.Prepare(new ElementAction.Hover(), PreparationStage.Dry);
        await element.Session.Queries.RunAsync(destination, check, arrival, cancellationToken).ConfigureAwait(false);
        await actions.CarryAsync(element.Query, CarryAsync, deadline, cancellationToken).ConfigureAwait(false);

        async Task CarryAsync(IWindow window, ViewportPoint start)
        {
            var aside = start with { X = start.X + (start.X < DragThreshold ? DragThreshold : -DragThreshold) };
            await actions
                .SendNowAsync(
                    window,
                    [new InputStep.MouseMove(aside), new InputStep.MouseMove(start)],
                    cancellationToken
                )
                .ConfigureAwait(false);

            // Only now, since picking something up often moves the rest.
            var end = await actions
                .ReachAsync(destination, new ElementAction.DragOver(), arrival, cancellationToken)
                .ConfigureAwait(false);
            var halfway = new ViewportPoint(Math.Floor((start.X + end.X) / 2), Math.Floor((start.Y + end.Y) / 2));

            // A drop needs a dragover, which comes with the move after the one that enters.
            InputStep[] drop =
            [
                new InputStep.MouseMove(halfway),
                new InputStep.MouseMove(end with { X = Math.Max(0, end.X - 1) }),
                new InputStep.MouseMove(end),
                new InputStep.MouseUp(MouseButton.Left),
            ];
            await actions.SendNowAsync(window, drop, cancellationToken).ConfigureAwait(false);
        }
    }
}
