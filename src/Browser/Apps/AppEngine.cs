using System.Collections.Immutable;

namespace Fluent.Browser.Apps;

/// <summary>Runs queries on an app's own screen, over the server's elements. An app announces no change, so it never waits, and its callers poll.</summary>
/// <remarks>A device may need seconds for one look-up, so only the request time-out cuts a try short.</remarks>
internal sealed class AppEngine(QueryRunner queries, AppScreen screen) : IQueryEngine
{
    private const int MostTries = 3;
    private static readonly Obstacle Replaced = new("keeps being replaced");

    public async Task<Answer> TryAsync(Query query, Operation operation, TimeSpan wait, Deadline deadline, CancellationToken cancellationToken)
    {
        var reply = query.Links.IsEmpty
            ? await AppOperations.RunAsync(screen, operation, cancellationToken).ConfigureAwait(false)
            : await FollowAsync(query.Links, operation, deadline.HasExpired, cancellationToken).ConfigureAwait(false);
        return new Answer(Json.Parse(Json.ToText(reply.Value)), reply.Obstacle, Place.TopOf(screen), screen, []);
    }

    public async Task<Obstacle?> TryAsync(Query query, ElementAction action, bool careful, Deadline deadline, CancellationToken cancellationToken)
    {
        AppActions.ThrowIfWebOnly(action);
        var answer = await TryAsync(query, action.Preparation("go"), TimeSpan.Zero, deadline, cancellationToken).ConfigureAwait(false);
        if (answer.Obstacle is not null)
        {
            return answer.Obstacle;
        }

        try
        {
            var element = new AppElement(screen, answer.Value.Text("node"));
            return await AppActions.RunAsync(element, action, point => new ReadyElement(queries, query, deadline, answer, point, guard: null), cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (AppElement.IsGone(error))
        {
            return Replaced;
        }
        catch (ProtocolException error) when (error.Error is "element not interactable" or "element click intercepted" or "invalid element state")
        {
            return new Obstacle($"refused the input ({error.Message.Split('\n')[0].TrimEnd('.')})");
        }
        finally
        {
            screen.Input.Abandon();
        }
    }

    private async Task<Reply> FollowAsync(ImmutableArray<Link> links, Operation operation, bool explain, CancellationToken cancellationToken)
    {
        for (var tries = 0; tries < MostTries; tries++)
        {
            try
            {
                var resolution = await new ChainResolver(screen, links).ResolveAsync(cancellationToken).ConfigureAwait(false);
                return await AppOperations.RunAsync(resolution.Matches, operation, cancellationToken).ConfigureAwait(false) ?? new Reply(null, new Obstacle("was not found")
                {
                    MissingLink = resolution.Link,
                    Hints = explain ? await NearMisses.ForAsync(screen, links[resolution.Link], resolution.Given, cancellationToken).ConfigureAwait(false) : [],
                });
            }
            catch (ProtocolException error) when (AppElement.IsGone(error))
            {
                // The screen changed between two requests.
            }
        }

        return new Reply(null, Replaced);
    }
}
