using System.Text.RegularExpressions;

namespace Fluent.Browser.Expect;

/// <summary>
/// What a text must be. A string converts to a match of the whole text, and a <see cref="Regex"/> to a search in it.
/// </summary>
/// <remarks>
/// Runs of white space, no-break spaces too, count as one space, and white space at the ends as none.
/// </remarks>
public sealed class TextMatch
{
    private const int ShortestWorthADiff = 60;
    private static readonly TimeSpan RegexTimeout = TimeSpan.FromSeconds(1);

    private readonly string _text;
    private readonly Regex? _pattern;
    private readonly bool _isPartial;
    private readonly StringComparison _comparison;

    private TextMatch(
        string text,
        Regex? pattern = null,
        bool isPartial = false,
        StringComparison comparison = StringComparison.Ordinal
    )
    {
        _text = text;
        _pattern = pattern;
        _isPartial = isPartial;
        _comparison = comparison;
    }

    internal static TextMatch Anything { get; } = Containing("");

    /// <summary>Matches the whole text.</summary>
    public static implicit operator TextMatch(string text) =>
        new(Normalize(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>Matches a text in which the pattern is found.</summary>
    public static implicit operator TextMatch(Regex pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        return new(
            "",
            pattern.MatchTimeout > TimeSpan.Zero && pattern.MatchTimeout <= RegexTimeout
                ? pattern
                : new Regex(pattern.ToString(), pattern.Options, RegexTimeout)
        );
    }

    /// <summary>Matches a text that contains <paramref name="text"/>.</summary>
    public static TextMatch Containing(string text) =>
        new(Normalize(text ?? throw new ArgumentNullException(nameof(text))), isPartial: true);

    /// <summary>The same match, in any letter case.</summary>
    public TextMatch IgnoringCase() =>
        new(
            _text,
            _pattern is null
                ? null
                : new Regex(
                    _pattern.ToString(),
                    _pattern.Options | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
                    _pattern.MatchTimeout
                ),
            _isPartial,
            StringComparison.OrdinalIgnoreCase
        );

    /// <summary>Describes the match, as failures show it.</summary>
    public override string ToString() =>
        (
            _pattern is not null ? $"matching /{_pattern}/"
            : _isPartial ? $"containing {Json.Quote(_text)}"
            : Json.Quote(_text)
        ) + (_comparison == StringComparison.Ordinal ? "" : " in any letter case");

    /// <summary>The same for another text, unless this is a pattern or a part.</summary>
    internal TextMatch WithWholeText(Func<string, string> change) =>
        _pattern is null && !_isPartial && _text.Length > 0 ? new(change(_text), comparison: _comparison) : this;

    internal static string Normalize(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    internal bool IsMatch(string actual)
    {
        actual = Normalize(actual);
        try
        {
            return _pattern?.IsMatch(actual)
                ?? (_isPartial ? actual.Contains(_text, _comparison) : actual.Equals(_text, _comparison));
        }
        catch (RegexMatchTimeoutException error)
        {
            // Without the inner exception, which holds the page's text unmasked.
            throw new ExpectationException(
                $"The regular expression /{_pattern}/ timed out after "
                    + $"{Deadline.Describe(error.MatchTimeout)} on a text of {actual.Length} characters."
            );
        }
    }

    /// <summary>Null where the two texts are easy to compare by eye, or this is no whole text.</summary>
    internal string? DiffFrom(string actual, Func<string, string> mask) =>
        _pattern is null
        && !_isPartial
        && !IsMatch(actual)
        && Math.Max(_text.Length, actual.Length) >= ShortestWorthADiff
            ? Diffs.OfWords(mask(_text), Normalize(mask(actual)))
            : null;
}
