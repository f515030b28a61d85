namespace Fluent.Browser.Queries;

/// <summary>An element that the page has prepared for input, unless its answer has an obstacle.</summary>
internal sealed class ReadyElement(QueryRunner queries, Query query, Deadline deadline, Answer answer, ViewportPoint? point, string? guard)
{
    /// <summary>What the preparation reported.</summary>
    public Answer Answer => answer;

    /// <summary>Where to point, in the top frame's viewport.</summary>
    public ViewportPoint? Point => point;

    /// <summary>Whether the page is waiting for input, with a guard on it.</summary>
    public bool IsGuarded => guard is not null && answer.Value.IsTrue("guarded");

    public InputPacer Pacer => new(queries, query, answer.Place.Window, answer.Frame, deadline);

    /// <summary>Prepares the element, and carries its point out through each frame around it.</summary>
    /// <param name="guard">The id of the guards to arm, or null to scroll only.</param>
    public static async Task<ReadyElement> PrepareAsync(
        QueryRunner queries, Query query, ElementAction action, string? guard, bool careful, Deadline deadline, CancellationToken cancellationToken)
    {
        var preparation = action.Preparation(guard is null ? "reach" : "go", guard, careful);
        var answer = await queries.TryAsync(query, preparation, TimeSpan.Zero, deadline, cancellationToken).ConfigureAwait(false);
        ViewportPoint? point = answer.Value.Find("point") is { } json ? ViewportPoint.Read(json) : null;
        foreach (var hop in answer.Hops)
        {
            if (point is not { } inner)
            {
                break;
            }

            var through = new Operation("reachThrough", new JsonObject { ["point"] = inner.ToJson(), ["guard"] = guard });
            var (outer, obstacle) = await queries.LimitAsync(query, deadline, token => hop.AskAsync(through, token), cancellationToken).ConfigureAwait(false);
            (answer, point) = (answer with { Obstacle = obstacle }, obstacle is null ? ViewportPoint.Read(outer.GetProperty("point")) : null);
        }

        return new ReadyElement(queries, query, deadline, answer, point, guard);
    }

    public Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) => Pacer.SendAsync(steps, cancellationToken);

    /// <summary>Sends the input, takes the guards off, and tells whether the input landed.</summary>
    public async Task<bool> SendGuardedAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        try
        {
            await SendAsync(steps, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            ConfirmAsync(sent: false).IgnoreFailure();
            throw;
        }

        try
        {
            return !IsGuarded || await queries.LimitAsync(query, deadline, _ => ConfirmAsync(sent: steps.Count > 0), cancellationToken).ConfigureAwait(false);
        }
        catch (WaitTimeoutException)
        {
            // Cancelled input starts no navigation and no script, so a page that is silent now has had it.
            return true;
        }
    }

    /// <summary>It has no token, since a guard must come off even when the action is cancelled.</summary>
    private async Task<bool> ConfirmAsync(bool sent)
    {
        // The frames around an element guard only the pointer.
        var around = answer.Value.Find("point") is null ? [] : answer.Hops.Select(hop => hop.Parent);
        return (await Task.WhenAll(around.Prepend(answer.Frame).Select(LandedInAsync)).ConfigureAwait(false)).All(landed => landed);

        async Task<bool> LandedInAsync(IFrame frame)
        {
            try
            {
                var confirm = new Operation("confirm", new JsonObject { ["guard"] = guard, ["sent"] = sent });
                var reply = await frame.AskAsync(confirm, ReadOnlyMemory<Link>.Empty, TimeSpan.Zero, explain: false, waitsForBlazor: false, CancellationToken.None).ConfigureAwait(false);
                return reply.Find("value")?.GetBoolean() ?? true;
            }
            catch (BrowserException error) when (error is DocumentGoneException or ProtocolException { Error: ProtocolException.NoSuchWindow })
            {
                return true;
            }
        }
    }
}
