namespace Fluent.Browser.Engine;

/// <summary>
/// Runs queries and actions in web pages: prepare the element and guard it, send trusted input, and take the guard's
/// verdict.
/// </summary>
internal sealed class PageEngine(EngineContext context) : IQueryEngine
{
    private readonly ChainFollower _chains = new(context);

    /// <inheritdoc cref="ChainFollower.HasMetBlazor"/>
    public bool HasMetBlazor => _chains.HasMetBlazor;

    public Task<Answer> TryAsync(
        Attempt attempt,
        Operation operation,
        TimeSpan wait,
        CancellationToken cancellationToken
    ) => _chains.FollowAsync(attempt, operation, wait, cancellationToken);

    public async Task<ActionResult> TryAsync(
        Attempt attempt,
        ElementAction action,
        bool careful,
        CancellationToken cancellationToken
    )
    {
        if (
            await CheckBeforeChangingAsync(attempt, action, careful, cancellationToken).ConfigureAwait(false) is
            { } early
        )
        {
            return new ActionResult(early);
        }

        var preparation = new Operation.Prepare(action, PreparationStage.Go, Guid.NewGuid().ToString("N"), careful);
        var element = await PrepareAsync(attempt, preparation, cancellationToken).ConfigureAwait(false);
        var input = new GuardedInput(context, attempt, element);
        if (element.Answer.Obstacle is { } obstacle)
        {
            // The element's own guard may be armed, though a frame around it is in the way.
            await input.SendAsync([], cancellationToken).ConfigureAwait(false);
            return new ActionResult(obstacle);
        }

        context.Observers.OnResolved(attempt, element.Answer);
        var landed = false;
        try
        {
            landed = await ActAsync(action, element, input, cancellationToken).ConfigureAwait(false);
            return landed
                ? new ActionResult(null, element.Point, element.Answer.Value.TextOrNull("node"))
                : new ActionResult(Obstacle.Missed);
        }
        finally
        {
            if (!landed && action is ElementAction.PickUp)
            {
                await LetGoAsync(attempt).ConfigureAwait(false);
            }
        }
    }

    public async Task<ActionResult> ReachAsync(
        Attempt attempt,
        ElementAction.Pointing action,
        CancellationToken cancellationToken
    )
    {
        var element = await PrepareAsync(
                attempt,
                new Operation.Prepare(action, PreparationStage.Reach),
                cancellationToken
            )
            .ConfigureAwait(false);
        return new ActionResult(element.Answer.Obstacle, element.Point);
    }

    public async Task SendAsync(Attempt attempt, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var pacer = new InputPacer(context, attempt, attempt.Window.Top);
        await pacer.SendAsync(steps, cancellationToken).ConfigureAwait(false);
        await pacer.GiveTurnAsync(cancellationToken).ConfigureAwait(false);
    }

    public Task LetGoAsync(Attempt attempt) =>
        Undo.BrieflyAsync(
            attempt.Window.SendInputAsync(
                [new InputStep.MouseUp(MouseButton.Left) { OnlyIfHeld = true }],
                CancellationToken.None
            )
        );

    /// <returns>False if the input missed, so that the action must be tried again.</returns>
    private static async Task<bool> ActAsync(
        ElementAction action,
        PreparedElement element,
        GuardedInput input,
        CancellationToken cancellationToken
    )
    {
        try
        {
            if (action is ElementAction.Upload upload)
            {
                await input.SetFilesAsync(upload.Paths, cancellationToken).ConfigureAwait(false);
                return true;
            }

            return await input.SendAsync(element.InputFor(action), cancellationToken).ConfigureAwait(false);
        }
        catch (DocumentGoneException gone)
        {
            return gone.MayHaveRun;
        }
    }

    /// <summary>Finds the obstacles that must be known before a preparation focuses or sets a field.</summary>
    private async Task<Obstacle?> CheckBeforeChangingAsync(
        Attempt attempt,
        ElementAction action,
        bool careful,
        CancellationToken cancellationToken
    )
    {
        if (
            !context.ReadinessRules.IsEmpty
            && await CheckRulesAsync(attempt, cancellationToken).ConfigureAwait(false) is { } unready
        )
        {
            return unready;
        }

        var mayBeInCoveredFrame = action is not ElementAction.Pointing && attempt.Links.Contains(Link.Frame);
        if (!mayBeInCoveredFrame)
        {
            return null;
        }

        var trial = new Operation.Prepare(action, PreparationStage.Reach, Careful: careful);
        return (await PrepareAsync(attempt, trial, cancellationToken).ConfigureAwait(false)).Answer.Obstacle;
    }

    private async Task<Obstacle?> CheckRulesAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        var found = await _chains
            .FollowAsync(attempt, new Operation.Read(Reading.Node), TimeSpan.Zero, cancellationToken)
            .ConfigureAwait(false);
        return found.Obstacle
            ?? await attempt
                .LimitAsync(
                    token => context.ReadinessRules.CheckAsync(found.Frame, found.Value.GetString()!, token),
                    cancellationToken
                )
                .ConfigureAwait(false);
    }

    /// <summary>Prepares the element, and carries its point out through each frame around it.</summary>
    private async Task<PreparedElement> PrepareAsync(
        Attempt attempt,
        Operation.Prepare preparation,
        CancellationToken cancellationToken
    )
    {
        var answer = await _chains
            .FollowAsync(attempt, preparation, TimeSpan.Zero, cancellationToken)
            .ConfigureAwait(false);
        if (answer.Value.Find("point") is not { } inOwnFrame)
        {
            return new PreparedElement(answer, null, preparation.Guard);
        }

        var point = ViewportPoint.Read(inOwnFrame);
        foreach (var hop in answer.Hops)
        {
            var through = new Operation.ReachThrough(point, preparation.Guard);
            var (outer, obstacle) = await attempt
                .LimitAsync(token => hop.AskAsync(through, token), cancellationToken)
                .ConfigureAwait(false);
            if (obstacle is not null)
            {
                return new PreparedElement(answer with { Obstacle = obstacle }, null, preparation.Guard);
            }

            point = ViewportPoint.Read(outer.GetProperty("point"));
        }

        return new PreparedElement(answer, point, preparation.Guard);
    }
}
