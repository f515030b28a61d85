using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Primitives;

/// <summary>Remembers the secrets that a session was given, to mask them wherever the page hands them back.</summary>
internal sealed class SecretVault
{
    private const string AnyWhiteSpace = @"(?:\s|\+|%20|%0[9AaDd]|%C2%A0|\\+[nrt])+";
    private static readonly ConditionalWeakTable<SecretVault, object?> InUse = [];

    private ImmutableArray<(string Value, Regex Spellings)> _secrets = [];

    public bool IsEmpty => _secrets.IsEmpty;

    /// <summary>Masks the secrets of every session, for text that belongs to none.</summary>
    public static string MaskAll(string text) => InUse.Aggregate(text, (masked, vault) => vault.Key.Mask(masked));

    public void Add(Secret secret)
    {
        var value = secret.Reveal();
        if (value.Length == 0 || _secrets.Any(known => known.Value == value))
        {
            return;
        }

        // Longest first, so that a secret inside another leaves none of the longer one showing.
        var entry = (value, SpellingsOf(value));
        ImmutableInterlocked.Update(ref _secrets, known =>
            [.. known.Add(entry).OrderByDescending(each => each.Value.Length)]
        );
        InUse.TryAdd(this, null);
    }

    public string Mask(string text)
    {
        foreach (var (_, spellings) in _secrets)
        {
            text = spellings.Replace(text, Secret.Mask);
        }

        return text;
    }

    /// <summary>
    /// Each encoder escapes its own choice of characters, so each character may come in any of its forms, and white
    /// space in any amount.
    /// </summary>
    private static Regex SpellingsOf(string value)
    {
        var words = value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

        // The page script shortens a long text between two words, and ends it with an ellipsis.
        var patterns = words.Select(
            (word, index) =>
                string.Concat(word.EnumerateRunes().Select(FormsOf)) is var forms && index == 0
                    ? forms
                    : $"(?:{AnyWhiteSpace}{forms}|(?=…))"
        );
        return new Regex(words.Length == 0 ? Regex.Escape(value) : string.Concat(patterns));

        static string FormsOf(Rune character)
        {
            var text = character.ToString();
            var inUrl = string.Concat(Encoding.UTF8.GetBytes(text).Select(unit => $"%{unit:X2}"));
            var inJson = string.Concat(text.Select(unit => $@"\\{{1,4}}u{(int)unit:X4}"));
            var inMarkup = text switch
            {
                "&" => "&amp;|",
                "<" => "&lt;|",
                ">" => "&gt;|",
                "\"" => "&quot;|",
                "'" => "&apos;|",
                _ => "",
            };
            var encoded = $"(?i:{inMarkup}&#{character.Value};|&#x{character.Value:X};|{inUrl}|{inJson})";
            var backslashes = text is "\"" or "\\" ? @"\\{0,3}" : "";
            return $"(?:{encoded}|{backslashes}{Regex.Escape(text)})";
        }
    }
}
