using System.Diagnostics;

namespace Fluent.Browser.Expect;

/// <summary>The one retry loop: judges each new value as the page changes, and explains a failure.</summary>
[StackTraceHidden]
internal static class MatcherRunner
{
    public static Task RunAsync(CommandTarget target, Query query, ExpectationSettings settings, Matcher matcher, string method, CancellationToken cancellationToken) =>
        target.RunAsync(CommandName.Of(method), matcher.Arguments, async (_, token) =>
        {
            var queries = target.Session.Queries;
            var deadline = new Deadline(settings.Timeout ?? queries.TimeoutOf(query));
            JsonElement[] last = [];
            await foreach (var values in queries.WatchAsync(query, matcher.Reading, all: target is ListTarget, deadline, token).ConfigureAwait(false))
            {
                last = [.. values.EnumerateArray()];
                if (matcher.Holds(last) == !settings.IsNegated)
                {
                    return null;
                }
            }

            var missing = last.Length == 0 ? await queries.ExplainMissingAsync(query, token).ConfigureAwait(false) : null;
            throw new ExpectationException(target.Session.Secrets.Mask(
                $"Expected {query} {(settings.IsNegated ? "not " : "")}to {matcher.Description}.\n" +
                $"{missing ?? $"  Last seen: {matcher.Show(last)}"}\n  Waited {Deadline.Describe(deadline.Limit)}."));
        }, cancellationToken);
}
