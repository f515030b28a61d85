using System.Collections.Immutable;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// Runs queries on an app's own screen, over the server's elements. An app announces no change, so it never waits, and
/// its callers poll.
/// </summary>
/// <remarks>A device may need seconds for one look-up, so only the request time-out cuts a try short.</remarks>
internal sealed class AppEngine(AppScreen screen) : IQueryEngine
{
    private const int MostTries = 3;
    private static readonly Obstacle Replaced = new("keeps being replaced");

    public async Task<Answer> TryAsync(
        Attempt attempt,
        Operation operation,
        TimeSpan wait,
        CancellationToken cancellationToken
    )
    {
        var links = attempt.Query.Links;
        var reply = links.IsEmpty
            ? await AppOperations.RunAsync(screen, operation, cancellationToken).ConfigureAwait(false)
            : await FollowAsync(links, operation, attempt.Deadline.HasExpired, cancellationToken).ConfigureAwait(false);
        return new Answer(Json.Parse(Json.ToText(reply.Value)), reply.Obstacle, Place.TopOf(screen), screen, []);
    }

    public async Task<ActionResult> TryAsync(
        Attempt attempt,
        ElementAction action,
        bool careful,
        CancellationToken cancellationToken
    )
    {
        AppActions.ThrowIfWebOnly(action);
        var answer = await TryAsync(
                attempt,
                new Operation.Prepare(action, PreparationStage.Go),
                TimeSpan.Zero,
                cancellationToken
            )
            .ConfigureAwait(false);
        if (answer.Obstacle is not null)
        {
            return new ActionResult(answer.Obstacle);
        }

        var isHolding = false;
        try
        {
            var result = await AppActions
                .RunAsync(new AppElement(screen, answer.Value.Text("node")), action, cancellationToken)
                .ConfigureAwait(false);
            isHolding = action is ElementAction.PickUp;
            return result;
        }
        catch (ProtocolException error) when (AppElement.IsGone(error))
        {
            return new ActionResult(Replaced);
        }
        catch (ProtocolException error)
            when (error.Error is "element not interactable" or "element click intercepted" or "invalid element state")
        {
            return new ActionResult(new Obstacle($"refused the input ({error.Message.Split('\n')[0].TrimEnd('.')})"));
        }
        finally
        {
            if (!isHolding)
            {
                screen.Input.Abandon();
            }
        }
    }

    public async Task<ActionResult> ReachAsync(
        Attempt attempt,
        ElementAction.Pointing action,
        CancellationToken cancellationToken
    )
    {
        var answer = await TryAsync(
                attempt,
                new Operation.Prepare(action, PreparationStage.Reach),
                TimeSpan.Zero,
                cancellationToken
            )
            .ConfigureAwait(false);
        return new ActionResult(
            answer.Obstacle,
            answer.Value.Find("point") is { } point ? ViewportPoint.Read(point) : null
        );
    }

    public Task SendAsync(Attempt attempt, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        screen.SendInputAsync(steps, cancellationToken);

    public Task LetGoAsync(Attempt attempt)
    {
        screen.Input.Abandon();
        return Task.CompletedTask;
    }

    private async Task<Reply> FollowAsync(
        ImmutableArray<Link> links,
        Operation operation,
        bool explain,
        CancellationToken cancellationToken
    )
    {
        for (var tries = 0; tries < MostTries; tries++)
        {
            try
            {
                var resolution = await new ChainResolver(screen, links)
                    .ResolveAsync(cancellationToken)
                    .ConfigureAwait(false);
                return await AppOperations
                    .RunAsync(resolution.Matches, operation, cancellationToken)
                    .ConfigureAwait(false)
                    ?? new Reply(
                        null,
                        new Obstacle("was not found")
                        {
                            MissingLink = resolution.Link,
                            Hints = explain
                                ? await NearMisses
                                    .ForAsync(screen, links[resolution.Link], resolution.Given, cancellationToken)
                                    .ConfigureAwait(false)
                                : [],
                        }
                    );
            }
            catch (ProtocolException error) when (AppElement.IsGone(error))
            {
                // The screen changed between two requests.
            }
        }

        return new Reply(null, Replaced);
    }
}
