namespace Fluent.Browser.Expect;

/// <summary>The matchers for a list of elements. Each waits until it holds.</summary>
public sealed class ListExpectation : Expectation<ListExpectation>
{
    private readonly ListTarget _list;

    internal ListExpectation(ListTarget list)
        : base(new Subject($"{list}", list, list.Query)) => _list = list;

    /// <summary>The number of its elements matches.</summary>
    public Task ToHaveCountAsync(NumberMatch count, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(count);
        return RunAsync(
            new(
                $"have {count} element(s)",
                Watch(Reading.Existing, all => count.Judge(all.Length) with { IsMissing = all.Length == 0 }),
                count
            ),
            cancellationToken
        );
    }

    /// <summary>
    /// It has one element for each of these texts, in this order, and no more. An empty list passes only when no text
    /// is given.
    /// </summary>
    public Task ToHaveTextsAsync(IReadOnlyList<TextMatch> texts, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(texts);
        var samples = WatchTexts(texts.Count == 0, actual => new(
                actual.Length == texts.Count && texts.Zip(actual).All(pair => pair.First.IsMatch(pair.Second)),
                Show(actual)
            )
            {
                // A pattern stands as the text that it matched, so that only real differences show.
                Explain = mask =>
                    Task.FromResult<string?>(
                        Settings.IsNegated
                            ? null
                            : Diffs.OfLines(
                                [
                                    .. texts.Select(
                                        (text, index) =>
                                            mask(
                                                actual.Skip(index).Concat(actual).FirstOrDefault(text.IsMatch)
                                                    is { } match
                                                    ? Samplers.Quote(match)
                                                    : $"{text}"
                                            )
                                    ),
                                ],
                                [.. actual.Select(text => mask(Samplers.Quote(text)))]
                            )
                    ),
            });
        return RunAsync(new($"have the texts [{string.Join(", ", texts)}]", samples, texts), cancellationToken);
    }

    /// <summary>
    /// The text of at least one of its elements matches. With <c>Not</c>, it has elements and none matches.
    /// </summary>
    public Task ToContainTextAsync(TextMatch text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return RunAsync(
            new(
                $"contain an element with the text {text}",
                WatchTexts(false, actual => new(actual.Any(text.IsMatch), Show(actual))),
                text
            ),
            cancellationToken
        );
    }

    /// <summary>It has elements, and all are displayed. With <c>Not</c>, none is.</summary>
    public Task ToBeDisplayedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(new("be displayed", Watch(Reading.Displayed, all =>
                {
                    var shown = all.Count(displayed => displayed.GetBoolean());
                    return new(
                        shown == 0 ? false
                            : shown == all.Length ? true
                            : null,
                        $"{shown} of {all.Length} displayed"
                    )
                    {
                        IsMissing = all.Length == 0,
                    };
                })), cancellationToken);

    /// <summary>It passes a matcher of your own.</summary>
    public Task ToMatchAsync(CustomMatcher<IElementListChain> matcher, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matcher);
        return RunAsync(
            matcher.For(new ListTarget(_list.Client, _list.Query with { Timeout = TimeSpan.Zero }).Chain),
            cancellationToken,
            matcher.Name
        );
    }

    internal static string Show(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Samplers.Quote))}]";

    private Sampler Watch(Reading reading, Func<JsonElement[], Sample> judge) =>
        Samplers.Watch(_list, _list.Query, reading, judge);

    private Sampler WatchTexts(bool mayBeEmpty, Func<string[], Sample> judge) =>
        Watch(Reading.Text, all =>
            all.Length == 0 && !mayBeEmpty ? Sample.Missing : judge([.. all.Select(text => text.GetString()!)])
        );
}
