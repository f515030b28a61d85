using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>Puts into words why a query failed.</summary>
internal static class QueryErrors
{
    public static BrowserException For(Attempt attempt, Operation operation, Obstacle obstacle)
    {
        var links = attempt.Links;
        var waited = Deadline.Describe(attempt.Deadline.Limit);
        var subject = links.IsEmpty ? "The page" : Query.Describe(links);
        var lead = operation.Message is null ? "" : $"{operation.Message}\n";
        if (obstacle.MissingLink is not null)
        {
            return new ElementNotFoundException(
                $"{lead}{subject} was not found within {waited}.\n{ExplainMissing(links, obstacle)}"
            );
        }

        var message = $"{lead}{subject} {obstacle.Reason}.{(obstacle.IsFinal ? "" : $"\n  Waited {waited}.")}";
        return operation.IsAction ? new ElementNotActionableException(message) : new WaitTimeoutException(message);
    }

    /// <summary>Indented lines that name the link that found nothing, and what nearly matched.</summary>
    public static string ExplainMissing(ImmutableArray<Link> links, Obstacle obstacle)
    {
        var position = obstacle.MissingLink ?? -1;
        var culprit = "The document is empty";
        if (position >= 0 && position < links.Length)
        {
            var context = position > 0 ? $" after {Query.Describe(links.Take(position))}" : "";
            culprit = $"Nothing matched {links[position].ToString().TrimStart('.')}{context}";
        }

        return string.Join('\n', obstacle.Hints.Prepend(culprit).Select(line => $"  {line}."));
    }

    public static WaitTimeoutException NoAnswer(Query query, TimeSpan waited)
    {
        var topic = query.Links.IsEmpty ? "" : $" about {query}";
        return new(
            $"The page did not answer{topic} within {Deadline.Describe(waited)}. "
                + "It may be busy in a script, or waiting for a server to answer a navigation."
        );
    }
}
