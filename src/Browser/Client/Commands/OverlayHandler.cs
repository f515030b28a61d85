using Nito.AsyncEx;

namespace Fluent.Browser.Client;

/// <summary>
/// Runs a user's handler for an overlay, once however many commands have met it, and sees that it worked.
/// </summary>
internal sealed class OverlayHandler(SessionClient client, Selector selector, Func<IElement, Task> dismiss)
{
    private readonly AsyncLock _running = new();

    public async Task DismissAsync(CancellationToken cancellationToken)
    {
        using var turn = await _running.LockAsync(cancellationToken).ConfigureAwait(false);
        var session = client.Session;
        var top = Query.Root with { Origin = Place.TopOf(session.Window) };
        var first = top.FindAll(selector).Then(new Link.Displayed()).Then(Link.At(0));
        var found = await session
            .Queries.RunAsync(first, new Operation.Test(Reading.Node), cancellationToken)
            .ConfigureAwait(false);
        if (found.Value.ValueKind != JsonValueKind.String)
        {
            return;
        }

        // Pinned, since a handler may need the overlay while that fades or changes.
        var node = found.Value.GetString()!;
        try
        {
            await dismiss(new ElementTarget(client, first.Then(new Link.Pinned(node))).Chain)
                .WaitAsync(cancellationToken)
                .ConfigureAwait(false);
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            throw new BrowserException($"The handler for the overlay {selector} failed: {error.Message}", error);
        }

        var deadline = new Deadline(session.Timeouts.Wait);
        var gone = new Operation.Until(Reading.Displayed, Wanted: false);
        var answer = await session
            .Queries.WaitAsync(top.Then(new Link.Unchained(node)), gone, deadline, cancellationToken)
            .ConfigureAwait(false);
        if (answer.Obstacle is not null)
        {
            throw new WaitTimeoutException(
                $"The overlay {selector} was still displayed {Deadline.Describe(deadline.Limit)} after its handler had ended."
            );
        }
    }
}
