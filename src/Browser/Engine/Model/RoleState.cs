namespace Fluent.Browser;

/// <summary>The states that a role selector wants. What is left null may be anything.</summary>
/// <example><code>browser.Find(Selector.Role("heading").InState(new() { Level = 2 }));</code></example>
public sealed record RoleState
{
    /// <summary>Whether it is checked. One that is partly checked is neither.</summary>
    public bool? Checked { get; init; }

    /// <summary>Whether it is a selected option, tab or the like.</summary>
    public bool? Selected { get; init; }

    /// <summary>Whether it or an ancestor is disabled.</summary>
    public bool? Disabled { get; init; }

    /// <summary>Whether what it controls is open.</summary>
    public bool? Expanded { get; init; }

    /// <summary>Whether it is a toggle button that is down.</summary>
    public bool? Pressed { get; init; }

    /// <summary>The level of a heading or of an item in a tree, from 1.</summary>
    public int? Level
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Level), value, "Levels start at 1.");
    }

    /// <summary>Shows what is set, as code.</summary>
    public override string ToString() =>
        $"new() {{ {string.Join(", ", Wanted().Select(state => $"{state.Name} = {state.Value}"))} }}";

    internal IEnumerable<(string Name, string Value)> Wanted()
    {
        (string Name, object? Value)[] states =
        [
            (nameof(Checked), Checked),
            (nameof(Selected), Selected),
            (nameof(Disabled), Disabled),
            (nameof(Expanded), Expanded),
            (nameof(Pressed), Pressed),
            (nameof(Level), Level),
        ];
        return states
            .Where(state => state.Value is not null)
            .Select(state => (state.Name, $"{state.Value}".ToLowerInvariant()));
    }
}
