namespace Fluent.Browser.Exploration;

/// <summary>What is guaranteed of something that users show.</summary>
internal sealed record Promise(string Name, Guarantees Guarantees)
{
    private const Guarantees AboutTokens =
        Guarantees.NothingLost | Guarantees.Delivered | Guarantees.NoDuplicates | Guarantees.KeepsSenderOrder;

    public bool FollowsTokens => (Guarantees & AboutTokens) != 0;
}

/// <summary>What one user showed for one promise at one moment.</summary>
/// <param name="Rows">One, for a text.</param>
internal sealed record View(string Promise, string User, IReadOnlyList<string> Rows)
{
    public bool IsNewcomer { get; init; }

    public string Text => field ??= string.Join('\n', Rows);

    public bool Shows(string token) => Text.Contains(token, StringComparison.Ordinal);

    public bool HasSameRowsAs(View other) => Rows.SequenceEqual(other.Rows);
}
