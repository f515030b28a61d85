namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Drags the element onto another with the real mouse, which serves HTML drag and drop and pointer-based dragging alike.</summary>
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

        // First, so that nothing is picked up that cannot be put down.
        await actions.WaitUntilReachableAsync(destination, "hover", cancellationToken).ConfigureAwait(false);
        var pickUp = ElementAction.Pointer("press", point => [new InputStep.MouseMove(point), new InputStep.MouseDown(MouseButton.Left)]);
        await element.ActAsync(pickUp with { Undo = [new InputStep.MouseUp(MouseButton.Left)], Then = CarryAsync }, cancellationToken).ConfigureAwait(false);

        async Task CarryAsync(ReadyElement source, CancellationToken token)
        {
            var start = source.Point!.Value;
            await source.SendAsync([new InputStep.MouseMove(start with { X = start.X + (start.X < DragThreshold ? DragThreshold : -DragThreshold) }), new InputStep.MouseMove(start)], token).ConfigureAwait(false);

            // Only now, since picking something up often moves the rest.
            var to = await actions.ReachAsync(destination, "drop", token).ConfigureAwait(false);
            var halfway = new ViewportPoint(Math.Floor((start.X + to.X) / 2), Math.Floor((start.Y + to.Y) / 2));

            // A drop needs a dragover, which comes with the move after the one that enters.
            await source.SendAsync([new InputStep.MouseMove(halfway), new InputStep.MouseMove(to with { X = Math.Max(0, to.X - 1) }), new InputStep.MouseMove(to), new InputStep.MouseUp(MouseButton.Left)], token).ConfigureAwait(false);
        }
    }
}
