namespace Fluent.Browser.Exploration;

/// <summary>One run's tokens: who made each, and what has been seen of it. Steps that overlap share it.</summary>
internal sealed class Ledger
{
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, TokenRecord> _tokens = [];
    private readonly HashSet<string> _promisesWithContent = [];
    private string _shownAtStart = "";

    /// <summary>In the order in which they were made.</summary>
    public IReadOnlyList<TokenRecord> Tokens
    {
        get
        {
            lock (_lock)
            {
                return [.. _tokens.Values];
            }
        }
    }

    /// <summary>Keeps out the tokens that a document has before the run's first step.</summary>
    public void StartFrom(IEnumerable<View> views) =>
        _shownAtStart = string.Join('\n', views.Select(view => view.Text));

    /// <returns>False if it could be taken for another.</returns>
    public bool TryIssue(string token, string author, string action)
    {
        lock (_lock)
        {
            var isConfusable =
                Has(_shownAtStart, token) || _tokens.Keys.Any(other => Has(other, token) || Has(token, other));
            return !isConfusable && _tokens.TryAdd(token, new TokenRecord(token, author, action));
        }
    }

    /// <summary>Notes that the action which made them has finished.</summary>
    public void Finish(IEnumerable<string> tokens) =>
        Change(token => tokens.Contains(token.Text), token => token with { IsFinished = true });

    public void Remove(string text) => Change(token => Has(text, token.Text), token => token with { IsRemoved = true });

    public void Note(View view)
    {
        Change(token => view.Shows(token.Text), token => token.SeenIn(view));
        lock (_lock)
        {
            if (!string.IsNullOrWhiteSpace(view.Text))
            {
                _promisesWithContent.Add(view.Promise);
            }
        }
    }

    /// <summary>Whether anybody has shown something that the promise could be broken by.</summary>
    public bool HasTested(Promise promise)
    {
        lock (_lock)
        {
            return promise.FollowsTokens
                ? _tokens.Values.Any(token => token.Promises.Contains(promise.Name))
                : _promisesWithContent.Contains(promise.Name);
        }
    }

    private static bool Has(string text, string part) => text.Contains(part, StringComparison.Ordinal);

    private void Change(Func<TokenRecord, bool> isMeant, Func<TokenRecord, TokenRecord> change)
    {
        lock (_lock)
        {
            foreach (var token in _tokens.Values.Where(isMeant).ToList())
            {
                _tokens[token.Text] = change(token);
            }
        }
    }
}

internal sealed record TokenRecord(string Text, string Author, string Action)
{
    public bool IsFinished { get; init; }

    public bool IsRemoved { get; init; }

    /// <summary>Those for which anybody has shown it.</summary>
    public ImmutableHashSet<string> Promises { get; private init; } = [];

    /// <summary>For each promise, the first user other than its author who showed it.</summary>
    public ImmutableDictionary<string, string> Witnesses { get; private init; } = [];

    public TokenRecord SeenIn(View view) =>
        this with
        {
            Promises = Promises.Add(view.Promise),
            Witnesses =
                view.User == Author || Witnesses.ContainsKey(view.Promise)
                    ? Witnesses
                    : Witnesses.Add(view.Promise, view.User),
        };
}
