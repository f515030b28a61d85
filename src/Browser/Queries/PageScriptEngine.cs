using System.Collections.Immutable;
using Fluent.Browser.Secrets;

namespace Fluent.Browser.Queries;

/// <summary>Has the page script follow a chain, through frames and across navigations, and guard the input that is aimed at it.</summary>
internal sealed class PageScriptEngine(QueryRunner queries, SecretVault secrets, SelectorStrategies strategies, ReadinessRules rules, bool waitsForBlazor) : IQueryEngine
{
    /// <summary>A wait inside an iframe cannot see that the chain now leads to another iframe.</summary>
    public static readonly TimeSpan LongestWaitInFrame = TimeSpan.FromMilliseconds(250);

    private static readonly Obstacle Navigating = new("is in a page that keeps being replaced");

    /// <summary>Whether one of the session's pages could navigate without its driver hearing of it.</summary>
    public bool HasMetBlazor { get; private set; }

    public Task<Answer> TryAsync(Query query, Operation operation, TimeSpan wait, Deadline deadline, CancellationToken cancellationToken) =>
        queries.LimitAsync(query, deadline, token => FollowAsync(query, operation, wait, deadline, token), cancellationToken);

    public async Task<Obstacle?> TryAsync(Query query, ElementAction action, bool careful, Deadline deadline, CancellationToken cancellationToken)
    {
        if (!rules.IsEmpty && await CheckRulesAsync(query, deadline, cancellationToken).ConfigureAwait(false) is { } unready)
        {
            return unready;
        }

        // Focusing or setting a field changes the page, so what covers its frame must be known first.
        if (!action.UsesPointer && queries.LinksOf(query).Contains(Link.Frame)
            && (await ReadyElement.PrepareAsync(queries, query, action, null, careful, deadline, cancellationToken).ConfigureAwait(false)).Answer.Obstacle is { } outside)
        {
            return outside;
        }

        var ready = await ReadyElement.PrepareAsync(queries, query, action, Guid.NewGuid().ToString("N"), careful, deadline, cancellationToken).ConfigureAwait(false);
        if (ready.Answer.Obstacle is { } obstacle)
        {
            await ready.SendGuardedAsync([], cancellationToken).ConfigureAwait(false);
            return obstacle;
        }

        var isDone = false;
        try
        {
            var steps = action.Input(ready);
            if (!await ready.SendGuardedAsync(steps, cancellationToken).ConfigureAwait(false))
            {
                return Obstacle.Missed;
            }

            await (action.Then?.Invoke(ready, cancellationToken) ?? Task.CompletedTask).ConfigureAwait(false);
            isDone = true;

            // A guard's confirmation gives the page its turn, but only for the input that it guarded.
            if (action.Then is not null || (steps.Count > 0 && !ready.IsGuarded))
            {
                await ready.Pacer.GiveTurnAsync(cancellationToken).ConfigureAwait(false);
            }

            return null;
        }
        catch (DocumentGoneException gone)
        {
            return gone.MayHaveRun ? null : Obstacle.Missed;
        }
        finally
        {
            await ready.SendAsync(isDone ? [] : action.Undo, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<Obstacle?> CheckRulesAsync(Query query, Deadline deadline, CancellationToken cancellationToken)
    {
        var found = await TryAsync(query, Operation.Read(Reading.Node), TimeSpan.Zero, deadline, cancellationToken).ConfigureAwait(false);
        return found.Obstacle
            ?? await queries.LimitAsync(query, deadline, token => rules.CheckAsync(found.Frame, found.Value.GetString()!, token), cancellationToken).ConfigureAwait(false);
    }

    private async Task<Answer> FollowAsync(Query query, Operation operation, TimeSpan wait, Deadline deadline, CancellationToken cancellationToken)
    {
        var place = query.Origin ?? queries.Place;
        var links = strategies.FillIn(place.Frames.AddRange(query.Links));
        var slice = new Deadline(wait);
        for (var replaced = 0; ; replaced++)
        {
            try
            {
                return await FollowOnceAsync(place, links, operation, slice, deadline.HasExpired, cancellationToken).ConfigureAwait(false);
            }
            catch (DocumentGoneException) when (replaced < 10 || !deadline.HasExpired)
            {
                await Task.Delay(Math.Min(replaced * 5, 50), cancellationToken).ConfigureAwait(false);
            }
            catch (DocumentGoneException)
            {
                return new Answer(default, Navigating, place, place.Window.Top, []);
            }
        }
    }

    private async Task<Answer> FollowOnceAsync(Place place, ImmutableArray<Link> links, Operation operation, Deadline slice, bool explain, CancellationToken cancellationToken)
    {
        var (frame, hops, done) = (place.Window.Top, ImmutableStack<Hop>.Empty, 0);
        while (true)
        {
            var wait = hops.IsEmpty ? slice.Remaining : slice.Slice(LongestWaitInFrame);
            var reply = await frame.AskAsync(operation, links.AsMemory()[done..], wait, explain, waitsForBlazor, cancellationToken).ConfigureAwait(false);
            if (reply.TextOrNull("setUp") is { } setUp)
            {
                // The answer stands even if the page has gone meanwhile, and the next page asks for its own set-up.
                HasMetBlazor = true;
                await ((Task)frame.EvaluateAsync(setUp, cancellationToken)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            if (reply.Find("enter") is { } iframe)
            {
                hops = hops.Push(new Hop(frame, iframe.Text("node")));
                frame = await frame.EnterAsync(iframe.Text("node"), cancellationToken).ConfigureAwait(false);
                done += iframe.GetProperty("links").GetInt32();
                continue;
            }

            if (reply.Find("invalid") is { } invalid)
            {
                var link = links[done + invalid.GetProperty("link").GetInt32()];
                throw new SelectorSyntaxException(secrets.Mask($"The selector {link.DescribeSelector()} is invalid: {invalid.Text("message")}.\n  Chain: {Query.Describe(links)}"));
            }

            if (reply.TextOrNull("error") is { } error)
            {
                throw new ScriptException(secrets.Mask($"{Query.Describe(links)} could not be followed in the page: {error}"));
            }

            var obstacle = reply.Find("obstacle") is { } json ? Obstacle.Read(json, done) : null;
            return new Answer(reply.TryGetProperty("value", out var value) ? value : default, obstacle, place, frame, hops);
        }
    }
}
