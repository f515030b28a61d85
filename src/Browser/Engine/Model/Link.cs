namespace Fluent.Browser.Engine;

/// <summary>One step of a chain, as data. Its text is how it reads in code.</summary>
internal abstract record Link
{
    public static Link Parent { get; } = new Relative(Relation.Parent);

    public static Link NextSibling { get; } = new Relative(Relation.NextSibling);

    public static Link PreviousSibling { get; } = new Relative(Relation.PreviousSibling);

    public static Link Frame { get; } = new IntoFrame();

    public static Link At(Index index) =>
        index is { IsFromEnd: true, Value: 0 }
            ? throw new ArgumentOutOfRangeException(nameof(index), "^0 is past the end of every list. The last is ^1.")
            : new Item(index);

    /// <summary>One of a list.</summary>
    public sealed record Item(Index Index) : Link
    {
        public override string ToString() => $"[{Index}]";
    }

    /// <summary>Those of a list whose rendered text contains another, or does not.</summary>
    public sealed record WithText(string Text, bool Wanted = true) : Link
    {
        public override string ToString() => $".{(Wanted ? "WithText" : "WithoutText")}({Json.Quote(Text)})";
    }

    /// <summary>Those of a list in whose rendered text a pattern is found, or is not.</summary>
    public sealed record WithPattern(PagePattern Pattern, bool Wanted) : Link
    {
        public override string ToString() => $".{(Wanted ? "WithText" : "WithoutText")}({Pattern})";
    }

    /// <summary>Those of a list inside which a selector finds something, or nothing.</summary>
    public sealed record Having(SelectorLink Inner, bool Wanted) : Link
    {
        public override string ToString() => $".{(Wanted ? "Having" : "NotHaving")}({Inner.DescribeSelector()})";
    }

    /// <summary>Those of a list that are displayed.</summary>
    public sealed record Displayed : Link
    {
        public override string ToString() => ".Displayed()";
    }

    public sealed record Relative(Relation Relation) : Link
    {
        public override string ToString() => $".{Relation}()";
    }

    /// <summary>The document inside an iframe.</summary>
    public sealed record IntoFrame : Link
    {
        public override string ToString() => ".Frame()";
    }

    /// <summary>
    /// A node that was found earlier. While it is in the document, the links before it are not followed.
    /// </summary>
    /// <param name="Node">The engine's id for it.</param>
    public abstract record Known(string Node) : Link;

    /// <summary>Once its node is gone, this is whatever the links before it find.</summary>
    public sealed record Pinned(string Node) : Known(Node)
    {
        public override string ToString() => "";
    }

    /// <summary>Once its node is gone, this is the same row in the list before it.</summary>
    /// <param name="Mark">JSON by which the engine that wrote it recognises the row.</param>
    public sealed record PinnedRow(string Node, int Index, string Mark) : Known(Node)
    {
        public override string ToString() => $"[{Index}]";
    }

    /// <summary>A node with no chain to fall back on.</summary>
    public sealed record Unchained(string Node) : Known(Node)
    {
        public override string ToString() => ".(an element from a script)";
    }
}

internal enum Relation
{
    Parent,
    NextSibling,
    PreviousSibling,
}
