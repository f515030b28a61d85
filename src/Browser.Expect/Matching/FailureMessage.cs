using System.Text;

namespace Fluent.Browser.Expect;

/// <summary>The layout that all failures share: the wish, indented facts, and the time waited.</summary>
internal sealed class FailureMessage
{
    private const int LongestValue = 300;

    private readonly Subject _subject;
    private readonly StringBuilder _text = new();

    public FailureMessage(Subject subject, ExpectationSettings settings, string description)
    {
        _subject = subject;
        var reason = settings.Reason?.Trim() is { Length: > 0 } given
            ? given.StartsWith("because ", StringComparison.OrdinalIgnoreCase)
                ? $", {given}"
                : $", because {given}"
            : "";
        _text
            .Append("Expected ")
            .Append(subject.Mask(subject.Name))
            .Append(settings.IsNegated ? " not to " : " to ")
            .Append(Shorten(description))
            .Append(subject.Mask(reason))
            .Append('.');
    }

    public FailureMessage Add(string label, string value) => AddBlock($"{label}: {Shorten(value)}");

    public FailureMessage AddList(string label, IEnumerable<string> values) =>
        string.Join(", then ", values.Select(Shorten)) is { Length: > 0 } list ? AddBlock($"{label}: {list}") : this;

    public FailureMessage AddBlock(string? lines)
    {
        _text.Append(
            lines is null ? "" : $"\n  {_subject.Mask(lines).Replace("\n", "\n  ", StringComparison.Ordinal)}"
        );
        return this;
    }

    public ExpectationException ToException(Deadline deadline)
    {
        // A matcher gives up at once on what waiting cannot mend, such as a missing baseline.
        var hasWaited = deadline.IsHalfSpent;
        return new(hasWaited ? $"{_text}\n  Waited {Deadline.Describe(deadline.Limit)}." : _text.ToString());
    }

    /// <summary>Masks first, since half a secret would not be recognised.</summary>
    private string Shorten(string value) =>
        _subject.Mask(value) is { Length: > LongestValue } masked
            ? $"{masked[..(char.IsHighSurrogate(masked[LongestValue - 1]) ? LongestValue - 1 : LongestValue)]}…"
            : _subject.Mask(value);
}
