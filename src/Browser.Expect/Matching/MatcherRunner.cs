namespace Fluent.Browser.Expect;

/// <summary>The one retry loop: judges each sample as it comes, and explains a failure.</summary>
internal static class MatcherRunner
{
    private const int MostEarlierValues = 5;

    public static Task RunAsync(
        Subject subject,
        ExpectationSettings settings,
        Matcher matcher,
        string name,
        CancellationToken cancellationToken
    ) =>
        subject.Target is { } target
            ? target.RunAsync(
                name,
                matcher.Arguments,
                (_, token) => MatchAsync(subject, settings, matcher, token),
                cancellationToken
            )
            : MatchAsync(subject, settings, matcher, cancellationToken);

    private static async Task<object?> MatchAsync(
        Subject subject,
        ExpectationSettings settings,
        Matcher matcher,
        CancellationToken cancellationToken
    )
    {
        // Whatever a custom condition calls is a part of this one command.
        EventScope.Silence();
        var deadline = new Deadline(settings.Timeout ?? subject.DefaultTimeout);
        var last = default(Sample);
        var earlier = new List<string>();
        await foreach (var sample in matcher.Samples(deadline, cancellationToken).ConfigureAwait(false))
        {
            if (sample.Holds == !settings.IsNegated)
            {
                return null;
            }

            if (last is not null && last.Seen != sample.Seen)
            {
                earlier.Remove(last.Seen);
                earlier.Add(last.Seen);
                earlier.RemoveRange(0, Math.Max(0, earlier.Count - MostEarlierValues - 1));
            }

            last = sample;
        }

        last ??= Sample.Missing;
        earlier.Remove(last.Seen);
        var message = new FailureMessage(subject, settings, matcher.Description)
            .Add("Last seen", last.Seen)
            .AddList("Seen before", earlier.TakeLast(MostEarlierValues))
            .AddBlock(last.Explain is null ? null : await last.Explain(subject.Mask).ConfigureAwait(false))
            .AddBlock(await ExplainQueryAsync(subject, last, cancellationToken).ConfigureAwait(false));
        throw message.ToException(deadline);
    }

    private static async Task<string?> ExplainQueryAsync(
        Subject subject,
        Sample last,
        CancellationToken cancellationToken
    )
    {
        // An empty list is told by its count, and a page that did not answer would not answer this.
        var isWorthAsking = last.IsMissing || (subject.Target is ElementTarget && last.Holds is not null);
        return isWorthAsking && subject is { Target: { } target, Query: { } query }
            ? (await target.Session.Queries.ExplainAsync(query, cancellationToken).ConfigureAwait(false))
                ?.Replace("\n  ", "\n", StringComparison.Ordinal)
                .TrimStart()
            : null;
    }
}
