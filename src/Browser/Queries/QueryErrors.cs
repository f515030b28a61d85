using System.Collections.Immutable;
using Fluent.Browser.Secrets;

namespace Fluent.Browser.Queries;

/// <summary>Puts into words why a query failed.</summary>
internal static class QueryErrors
{
    public static BrowserException For(ImmutableArray<Link> links, Operation operation, Obstacle obstacle, TimeSpan waited, SecretVault secrets)
    {
        var subject = links.IsEmpty ? "The page" : Query.Describe(links);
        var lead = operation.Message is null ? "" : $"{operation.Message}\n";
        if (obstacle.MissingLink is not null)
        {
            return new ElementNotFoundException(secrets.Mask($"{lead}{subject} was not found within {Deadline.Describe(waited)}.\n{ExplainMissing(links, obstacle)}"));
        }

        var message = secrets.Mask($"{lead}{subject} {obstacle.Reason}.{(obstacle.IsFinal ? "" : $"\n  Waited {Deadline.Describe(waited)}.")}");
        return operation.IsAction ? new ElementNotActionableException(message) : new WaitTimeoutException(message);
    }

    /// <summary>Indented lines that name the link that found nothing, and what nearly matched.</summary>
    public static string ExplainMissing(ImmutableArray<Link> links, Obstacle obstacle)
    {
        var position = obstacle.MissingLink ?? -1;
        var culprit = position >= 0 && position < links.Length
            ? $"Nothing matched {links[position].ToString().TrimStart('.')}{(position > 0 ? $" after {Query.Describe(links.Take(position))}" : "")}"
            : "The document is empty";
        return string.Join('\n', obstacle.Hints.Prepend(culprit).Select(line => $"  {line}."));
    }

    public static string NoAnswer(Query query, TimeSpan waited) =>
        $"The page did not answer{(query.Links.IsEmpty ? "" : $" about {query}")} within {Deadline.Describe(waited)}. " +
        "It may be busy in a script, or waiting for a server to answer a navigation.";
}
