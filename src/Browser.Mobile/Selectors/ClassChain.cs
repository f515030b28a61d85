using System.Globalization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>One step of a class chain.</summary>
/// <param name="Type">An element type, or <c>*</c>.</param>
/// <param name="IsDeep">Whether it looks at all descendants, and not at children alone.</param>
/// <param name="Position">Counts from 1, and from the end when negative.</param>
internal sealed record ChainStep(string Type, bool IsDeep = false, Predicate? Predicate = null, int? Position = null)
{
    public const string AnyType = "*";

    public bool Matches(SourceNode node) => (Type == AnyType || node.Type == Type) && Predicate?.Matches(node) != false;

    public override string ToString()
    {
        var escaped = Predicate?.ToString().Replace("`", "``", StringComparison.Ordinal);
        var predicate = Predicate is { Terms.Count: > 0 } ? $"[`{escaped}`]" : "";
        return FormattableString.Invariant($"{(IsDeep ? "**/" : "")}{Type}{predicate}{Position:[0];[-0]}");
    }
}

/// <summary>The part of WebDriverAgent's class chain language that the converter writes.</summary>
internal sealed partial class ClassChain(IReadOnlyList<ChainStep> steps)
{
    private const string Step =
        @"(?<deep>(?:\*\*/)?)(?<type>[a-zA-Z]+|\*)"
        + @"(?:\[`(?<predicate>(?:[^`]|``)+)`\]|(?<predicate>))"
        + @"(?:\[(?<position>-?[1-9][0-9]{0,8})\]|(?<position>))";

    /// <returns>Null for text that is no such chain.</returns>
    public static ClassChain? Parse(string text)
    {
        if (Syntax().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var steps = new List<ChainStep>();
        for (var i = 0; i < match.Groups["type"].Captures.Count; i++)
        {
            var predicate = Predicate.Parse(Part("predicate").Replace("``", "`", StringComparison.Ordinal));
            if (predicate is null && Part("predicate").Length > 0)
            {
                return null;
            }

            steps.Add(
                new(
                    Part("type"),
                    Part("deep").Length > 0,
                    predicate,
                    Part("position").Length > 0 ? int.Parse(Part("position"), CultureInfo.InvariantCulture) : null
                )
            );

            string Part(string name) => match.Groups[name].Captures[i].Value;
        }

        return new ClassChain(steps);
    }

    /// <summary>
    /// It starts inside the application. Unlike XPath's, a position counts among all of a step's matches, and not
    /// within each parent.
    /// </summary>
    public List<SourceNode> Evaluate(PageSource source)
    {
        List<SourceNode> found = [source.Application];
        foreach (var step in steps)
        {
            found =
            [
                .. (
                    step.IsDeep
                        ? Outermost(found).SelectMany(source.Inside)
                        : found.SelectMany(node => node.Children).OrderBy(node => node.Index)
                ).Where(step.Matches),
            ];
            if (step.Position is { } position)
            {
                found =
                    Math.Abs(position) > found.Count
                        ? []
                        : [found[position > 0 ? position - 1 : found.Count + position]];
            }
        }

        return found;
    }

    public override string ToString() => string.Join('/', steps);

    /// <summary>Leaves out those inside another, whose descendants would be met twice.</summary>
    private static IEnumerable<SourceNode> Outermost(List<SourceNode> nodes)
    {
        var end = 0;
        foreach (var node in nodes.Where(node => node.Index >= end))
        {
            end = node.End;
            yield return node;
        }
    }

    [GeneratedRegex($@"\A{Step}(?:/{Step})*\z")]
    private static partial Regex Syntax();
}
