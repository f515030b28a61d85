namespace Fluent.Browser.Expect.Aria;

/// <summary>Judges an accessibility tree against a snapshot.</summary>
internal static class AriaMatching
{
    /// <summary>
    /// A snapshot may describe the top of the tree or, unless it must be whole, the children of any node.
    /// </summary>
    public static Sample Judge(List<AriaNode> snapshot, List<AriaNode> tree, bool whole)
    {
        var lines = AriaNode.Write(tree).ToList();
        var holds = whole ? AreMatched(snapshot, tree, isDeeplyWhole: true) : IsFoundIn(snapshot, tree);
        return new Sample(holds, lines.Count == 1 ? lines[0] : $"a tree of {lines.Count} lines")
        {
            Explain = _ =>
                Task.FromResult<string?>(
                    string.Join("\n  ", ["Snapshot:", .. AriaNode.Write(snapshot)])
                        + string.Join("\n  ", ["\nActual:", .. lines])
                ),
        };
    }

    private static bool IsFoundIn(List<AriaNode> snapshot, List<AriaNode> nodes) =>
        AreMatched(snapshot, nodes, isDeeplyWhole: false) || nodes.Exists(node => IsFoundIn(snapshot, node.Children));

    private static bool AreMatched(List<AriaNode> wanted, List<AriaNode> actual, bool isDeeplyWhole)
    {
        var mode = wanted.Find(node => node.Role == "/children")?.Name;
        isDeeplyWhole = mode == "deep-equal" || (isDeeplyWhole && mode is null);
        var wantedNodes = wanted.FindAll(node => node.Role[0] != '/');
        var actualNodes = actual.FindAll(node => node.Role[0] != '/');
        if (
            ((isDeeplyWhole || mode == "equal") && wantedNodes.Count != actualNodes.Count)
            || wanted.Exists(property =>
                property.Role == "/url" && !actual.Exists(node => IsMatch(property, node, false))
            )
        )
        {
            return false;
        }

        // In order, with any others between: taking the earliest match never spoils a later one.
        var matched = 0;
        foreach (var node in actualNodes)
        {
            matched += matched < wantedNodes.Count && IsMatch(wantedNodes[matched], node, isDeeplyWhole) ? 1 : 0;
        }

        return matched == wantedNodes.Count;
    }

    private static bool IsMatch(AriaNode wanted, AriaNode actual, bool isDeeplyWhole) =>
        wanted.Role == actual.Role
        && (
            wanted.Name is null
            || (wanted.Pattern is { } pattern ? pattern : (TextMatch)wanted.Name).IsMatch(actual.Name!)
        )
        && wanted.States.All(state => actual.States.GetValueOrDefault(state.Key, "false") == state.Value)
        && AreMatched(wanted.Children, actual.Children, isDeeplyWhole);
}
