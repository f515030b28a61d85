namespace Fluent.Browser.Exploration;

/// <summary>
/// One user's turn at an action. What it chooses is recorded with the step, so deleting a step changes no other.
/// </summary>
public sealed class ExplorationStep : ExplorationUser
{
    private readonly Chooser _chooser;
    private readonly Ledger _ledger;
    private readonly List<string> _tokens = [];

    internal ExplorationStep(ExplorationUser user, Chooser chooser, Ledger ledger)
        : base(user.Name, user.Browser, user.Run)
    {
        _chooser = chooser;
        _ledger = ledger;
    }

    internal IReadOnlyList<string> Tokens => _tokens;

    /// <summary>
    /// A short word, such as <c>ann-k7q</c>, that is unique in the run and no part of another. The guarantees follow
    /// these, so enter each once.
    /// </summary>
    public string Token() => Issue(random => TokenShapes.Word(Name, random));

    /// <summary>A token of one character, for editors, where another user's edit could split a word.</summary>
    public string CharacterToken() => Issue(TokenShapes.Character);

    /// <summary>Says that this step takes away the tokens in a text, so that their absence is no loss.</summary>
    public void Removes(string text) => _ledger.Remove(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>
    /// A number from min to max, both included. A replay brings a recorded one into the range it meets.
    /// </summary>
    public int Number(int min, int max)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(min, max);
        return _chooser.Number(min, max);
    }

    /// <summary>One of some values. Its position is recorded. The step is skipped if there are none.</summary>
    public T OneOf<T>(params IReadOnlyList<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Count > 0 ? values[Number(0, values.Count - 1)] : throw new SkipStepException();
    }

    /// <summary>One line of awkward text: emoji, combining marks, a right-to-left script, markup or quotes.</summary>
    public string Text() => _chooser.Text(AwkwardText.Draw, _ => true);

    /// <summary>One of the elements that a list has now. The step is skipped if there are none.</summary>
    public async Task<IElement> PickAsync(IElementListChain list, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(list);
        return OneOf(await list.ToListAsync(cancellationToken).ConfigureAwait(false));
    }

    private string Issue(Func<Random, string> draw)
    {
        var token = _chooser.Text(draw, candidate => _ledger.TryIssue(candidate, Name, _chooser.Action));
        _tokens.Add(token);
        return token;
    }
}
