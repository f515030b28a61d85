namespace Fluent.Browser.Mobile.Selectors;

/// <summary>
/// Proposes selectors: the fastest kind first and, within a kind, what is least likely to change. The proof decides.
/// </summary>
/// <param name="asked">
/// The attributes that the XPath tests. An element's state is used only where it is among them.
/// </param>
internal sealed class Candidates(PageSource source, IReadOnlySet<string> asked)
{
    private static readonly string[][] Identities =
    [
        ["name"],
        ["label"],
        ["name", "label"],
        [],
        ["placeholderValue"],
        ["value"],
        ["name", "value"],
        ["label", "value"],
        ["name", "label", "value"],
    ];
    private static readonly string[] States = ["enabled", "visible", "accessible"];

    public IEnumerable<Locator> ForOne(SourceNode target)
    {
        if (target["name"] is { } name)
        {
            yield return new(Locator.AccessibilityId, name);
        }

        foreach (var predicate in PredicatesOf(target))
        {
            yield return new(Locator.Predicate, new Predicate([("type", target.Type), .. predicate.Terms]).ToString());
        }

        if (target == source.Application)
        {
            yield break;
        }

        var (anchor, start) = AnchorAround(target);
        foreach (var predicate in start.Length == 0 ? [] : PredicatesOf(target))
        {
            yield return Chain([.. start, new(target.Type, IsDeep: true, predicate)]);
        }

        yield return Chain([.. start, .. PathTo(target, anchor)]);
    }

    /// <summary>Selectors for a list, which hold no position of a row.</summary>
    public IEnumerable<Locator> ForAll(IReadOnlyList<SourceNode> matches)
    {
        var first = matches[0];
        var type = matches.All(match => match.Type == first.Type) ? TypeOf(first) : ChainStep.AnyType;
        var shared = PredicatesOf(first)
            .Where(predicate => matches.All(predicate.Matches))
            .OrderByDescending(predicate => predicate.Terms.Sum(term => asked.Contains(term.Attribute) ? 1 : -1))
            .ToList();
        var around = first.Ancestors().FirstOrDefault(ancestor => ancestor.End > matches[^1].Index);
        foreach (var predicate in shared)
        {
            yield return Chain([new(type, IsDeep: true, predicate)]);
        }

        if (around is null || around.Index < source.Application.Index)
        {
            yield break;
        }

        var (anchor, start) = AnchorAround(around.Children[0]);
        ChainStep[] path = [.. start, .. PathTo(around, anchor)];
        foreach (var predicate in shared)
        {
            yield return Chain([.. path, new(type, IsDeep: false, predicate)]);
            yield return Chain([.. path, new(type, IsDeep: true, predicate)]);
        }
    }

    private static Locator Chain(ChainStep[] steps) => new(Locator.ClassChain, new ClassChain(steps).ToString());

    private static string TypeOf(SourceNode node) => node.IsIosElement ? node.Type : ChainStep.AnyType;

    /// <summary>
    /// A step for each level, which leaves one child: by its type, else by its name or label, else by its position.
    /// </summary>
    private static IEnumerable<ChainStep> PathTo(SourceNode target, SourceNode anchor) =>
        target
            .Ancestors()
            .Prepend(target)
            .TakeWhile(node => node != anchor)
            .Reverse()
            .Select(node =>
            {
                var byType = new ChainStep(TypeOf(node));
                var rivals = node.Parent!.Children.FindAll(byType.Matches);
                return rivals.Count == 1 ? byType
                    : Identities
                        .Take(2)
                        .Select(attributes => Predicate.Of(node, attributes))
                        .FirstOrDefault(own => own is not null && rivals.Count(own.Matches) == 1)
                        is { } predicate
                        ? byType with
                        {
                            Predicate = predicate,
                        }
                    : byType with { Position = rivals.IndexOf(node) + 1 };
            });

    private IEnumerable<Predicate> PredicatesOf(SourceNode node)
    {
        string[] states = [.. States.Where(asked.Contains)];
        return Identities
            .Concat(states.Length == 0 ? [] : Identities.Select(attributes => (string[])[.. attributes, .. states]))
            .Select(attributes => Predicate.Of(node, attributes))
            .OfType<Predicate>();
    }

    /// <summary>
    /// The nearest ancestor that one step finds on the whole screen, or else the application, which needs none.
    /// </summary>
    private (SourceNode Anchor, ChainStep[] Steps) AnchorAround(SourceNode node)
    {
        // Counted once, since a search for each ancestor would make a deep tree slow.
        var inside = source.Inside(source.Application);
        var byName = inside.CountBy(each => (each.Type, each["name"])).ToDictionary();
        var byType = inside.CountBy(each => each.Type).ToDictionary();
        foreach (
            var ancestor in node.Ancestors()
                .TakeWhile(ancestor => ancestor != source.Application)
                .Where(ancestor => ancestor.IsIosElement)
        )
        {
            var name = Predicate.Of(ancestor, ["name"]);
            if (name is null ? byType[ancestor.Type] == 1 : byName[(ancestor.Type, ancestor["name"])] == 1)
            {
                return (ancestor, [new(ancestor.Type, IsDeep: true, name)]);
            }
        }

        return (source.Application, []);
    }
}
