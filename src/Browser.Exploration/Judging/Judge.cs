namespace Fluent.Browser.Exploration;

/// <summary>Finds the guarantees that users' views break, the most telling first.</summary>
internal sealed class Judge
{
    private readonly Promise _promise;
    private readonly IReadOnlyList<TokenRecord> _tokens;
    private readonly List<View> _members;
    private readonly View? _newcomer;

    private Judge(Promise promise, IReadOnlyList<TokenRecord> tokens, IEnumerable<View> views)
    {
        _promise = promise;
        _tokens = tokens;
        _members = [.. views.Where(view => view.Promise == promise.Name && !view.IsNewcomer)];
        _newcomer = views.FirstOrDefault(view => view.Promise == promise.Name && view.IsNewcomer);
    }

    public static IReadOnlyList<Violation> Find(
        IReadOnlyList<Promise> promises,
        IReadOnlyList<TokenRecord> tokens,
        IReadOnlyList<View> views
    ) => [.. promises.SelectMany(promise => new Judge(promise, tokens, views).Find())];

    private static int CountIn(View view, TokenRecord token) => view.Text.AsSpan().Count(token.Text);

    private static int PositionIn(View view, TokenRecord token) =>
        view.Text.IndexOf(token.Text, StringComparison.Ordinal);

    private IEnumerable<Violation> Find()
    {
        (Guarantees Guarantee, Func<Finding?> Check)[] checks =
        [
            (Guarantees.NoDuplicates, FindDuplicate),
            (Guarantees.NothingLost, FindLost),
            (Guarantees.Delivered, FindUndelivered),
            (Guarantees.KeepsSenderOrder, FindSwapped),
            (Guarantees.Converges, FindDivergence),
            (Guarantees.Persists, FindForgotten),
        ];
        foreach (var (guarantee, check) in checks)
        {
            if (_promise.Guarantees.HasFlag(guarantee) && check() is { } finding)
            {
                yield return new(_promise.Name, $"{Wording.Quote(_promise.Name)} broke {guarantee}", finding.Evidence)
                {
                    Guarantee = guarantee,
                    Tokens = [.. finding.Tokens.Select(token => token.Text)],

                    // What all users agree on is not about to be mended by a message that is still on its way.
                    MayPass =
                        guarantee is not (Guarantees.NoDuplicates or Guarantees.KeepsSenderOrder)
                        || FindDivergence() is not null,
                };
            }
        }
    }

    private Finding? FindDuplicate() =>
        (
            from token in _tokens
            from view in _members.OrderBy(view => view.User == token.Author)
            let count = CountIn(view, token)
            where count > 1
            select new Finding(
                $"{view.User} shows {Wording.Quote(token.Text)} {(count == 2 ? "twice" : $"{count} times")}.",
                token
            )
        ).FirstOrDefault();

    private Finding? FindLost() =>
        FindMissing(
            token => token.Witnesses.ContainsKey(_promise.Name),
            token => $"which {token.Witnesses[_promise.Name]} had shown"
        );

    private Finding? FindUndelivered() =>
        FindMissing(token => token.IsFinished && BelongsHere(token), token => $"which {token.Author} had entered");

    /// <summary>
    /// A token belongs where it was shown, or else where its action's other tokens were, or else anywhere.
    /// </summary>
    private bool BelongsHere(TokenRecord token)
    {
        var witnesses = token.Promises.IsEmpty ? _tokens.Where(other => other.Action == token.Action) : [token];
        var homes = witnesses.SelectMany(other => other.Promises).ToList();
        return homes.Count == 0 || homes.Contains(_promise.Name);
    }

    private Finding? FindMissing(Func<TokenRecord, bool> isDue, Func<TokenRecord, string> why) =>
        (
            from token in _tokens
            where !token.IsRemoved && isDue(token)
            let lacking = _members.Where(view => !view.Shows(token.Text)).Select(view => view.User).ToList()
            where lacking.Count > 0
            let subject = lacking.Count == _members.Count
                ? "nobody shows"
                : $"{Wording.Enumerate(lacking)} {(lacking.Count == 1 ? "does" : "do")} not show"
            select new Finding($"{subject} {Wording.Quote(token.Text)}, {why(token)}.", token)
        ).FirstOrDefault();

    private Finding? FindSwapped() =>
        (
            from view in _members
            from own in _tokens.Where(token => view.Shows(token.Text)).GroupBy(token => token.Author)
            from pair in own.Zip(own.Skip(1))
            where PositionIn(view, pair.Second) < PositionIn(view, pair.First)
            select new Finding(
                $"{view.User} shows {Wording.Quote(pair.Second.Text)} before {Wording.Quote(pair.First.Text)}, which {own.Key} made first.",
                pair.First,
                pair.Second
            )
        ).FirstOrDefault();

    private Finding? FindDivergence() =>
        _members.Find(view => !view.HasSameRowsAs(_members[0])) is { } other ? Compare(_members[0], other) : null;

    private Finding? FindForgotten() =>
        _newcomer is null || _members.Exists(_newcomer.HasSameRowsAs) ? null : Compare(_members[0], _newcomer);

    private Finding Compare(View first, View second)
    {
        var evidence = Difference.Between(first, second);
        if (_tokens.FirstOrDefault(token => CountIn(first, token) != CountIn(second, token)) is { } odd)
        {
            return new(evidence, odd);
        }

        var shown = _tokens.Where(token => first.Shows(token.Text)).ToList();
        var parting = shown
            .OrderBy(token => PositionIn(first, token))
            .Zip(shown.OrderBy(token => PositionIn(second, token)))
            .Where(pair => pair.First != pair.Second);
        return new(evidence, [.. parting.Take(1).SelectMany(pair => new[] { pair.First, pair.Second })]);
    }

    private sealed record Finding(string Evidence, params TokenRecord[] Tokens);
}
