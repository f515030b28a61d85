using System.Text.RegularExpressions;

namespace Fluent.Browser.Tool;

/// <summary>The passwords that were typed in a recording, and the environment variables that stand for them.</summary>
internal sealed partial class Passwords
{
    // A shorter one would be found by chance in any text.
    private const int ShortestToFind = 4;

    private readonly OrderedDictionary<(int Lane, string Value), string> _variables = [];

    public Passwords(IEnumerable<Step> steps, IReadOnlyList<string> users)
    {
        foreach (var fill in steps.OfType<Step.Fill>().Where(fill => fill is { IsPassword: true, Value.Length: > 0 }))
        {
            var owner = NotInAName().Replace(users.ElementAtOrDefault(fill.Lane) ?? "", "_").Trim('_');
            var stem = $"{(owner is [>= 'A', ..] ? owner.ToUpperInvariant() : "TEST")}_PASSWORD";
            var name = stem;
            for (var number = 2; _variables.ContainsValue(name); number++)
            {
                name = $"{stem}_{number}";
            }

            _variables.TryAdd((fill.Lane, fill.Value), name);
        }
    }

    public IReadOnlyList<string> Variables => [.. _variables.Values];

    /// <summary>The code for a field's new value: a secret if it is one of these, and else a string.</summary>
    public string ValueOf(Step.Fill fill) =>
        fill.IsPassword && _variables.TryGetValue((fill.Lane, fill.Value), out var variable)
            ? Read(variable)
            : Json.Quote(fill.Value);

    /// <summary>
    /// Takes passwords out of the strings in some code, for a page that shows one or a field that is not for one.
    /// </summary>
    public string Hide(string code) =>
        StringLiteral()
            .Replace(code, literal =>
                literal.Groups["kept"].Success
                    ? literal.Value
                    : Spell(JsonSerializer.Deserialize<string>(literal.Value)!)
            );

    private static string Read(string variable) => $"Password({Json.Quote(variable)})";

    private string Spell(string text)
    {
        var (password, variable) = _variables
            .Select(entry => (entry.Key.Value, Variable: entry.Value))
            .Where(entry =>
                entry.Value.Length >= ShortestToFind && text.Contains(entry.Value, StringComparison.Ordinal)
            )
            .OrderByDescending(entry => entry.Value.Length)
            .FirstOrDefault();
        if (password is null)
        {
            return Json.Quote(text);
        }

        var parts = text.Split(password).SelectMany(part => new[] { $"{Read(variable)}.Reveal()", Spell(part) });
        return string.Join(" + ", parts.Skip(1).Where(part => part != "\"\""));
    }

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotInAName();

    // The names of users and variables are ours, and stay whatever a password is.
    [GeneratedRegex("""(?<kept>users\[|Password\()?"(?:[^"\\]|\\.)*["]""")]
    private static partial Regex StringLiteral();
}
