using CsCheck;

namespace MobileTests.Converter;

/// <summary>Random screens and XPaths, from few enough words that twins and near twins are common.</summary>
internal static class Generators
{
    public static readonly Gen<string> Text = Gen.OneOf(
        "a",
        "A",
        "b",
        " a",
        "it's",
        "\"q\"",
        @"back\",
        @"\n",
        "two\nlines",
        "`",
        "``]",
        "$x",
        "%@",
        "a\" AND name == \"b",
        "é😀",
        "1"
    );

    private static readonly Gen<string> Type = Gen.OneOf("Button", "Cell", "Other", "Table")
        .Select(type => $"XCUIElementType{type}");

    private static readonly Gen<XAttribute[]> Attributes = Gen.Select(
            Maybe("name", Text),
            Maybe("label", Text),
            Maybe("value", Text),
            Maybe("visible", Gen.OneOf("true", "false"))
        )
        .Select((name, label, value, visible) => new[] { name, label, value, visible }.OfType<XAttribute>().ToArray());

    private static readonly Gen<string> Filter = Gen.OneOf(
        Gen.Const(""),
        Gen.Int[1, 3].Select(position => $"[{position}]"),
        Gen.OneOf("[last()]", "[@visible='true']", "[not(@name)]", "[count(*)=1]", "[contains(@label,'a')]"),
        Gen.Select(Gen.OneOf("name", "label", "value"), Text, (attribute, text) =>
            text.Contains('\'', StringComparison.Ordinal) ? $"[@{attribute}=\"{text}\"]" : $"[@{attribute}='{text}']"
        )
    );

    private static readonly Gen<string> Path = Gen.Select(
            Gen.OneOf("/", "/", "//", "/following-sibling::", "/preceding-sibling::", "/ancestor::", "/../"),
            Gen.OneOf(Type, Gen.Const("*")),
            Filter,
            (axis, type, filter) => axis + type + filter
        )
        .Array[0, 2]
        .Select(Type, Filter, (steps, type, filter) => $"//{type}{filter}{string.Concat(steps)}");

    public static Gen<string> XPath { get; } =
        Gen.OneOf(
            Path,
            Path.Select(Path, (first, second) => $"{first} | {second}"),
            Gen.Int[2, 40].Select(position => $"(//*)[{position}]"),
            Path.Select(path => $"({path})[last()]")
        );

    public static Gen<XDocument> Screen { get; } =
        Gen.Select(Attributes, Element(3).Array[1, 4], (attributes, children) =>
            new XDocument(new XElement("AppiumAUT", new XElement("XCUIElementTypeApplication", attributes, children)))
        );

    private static Gen<XAttribute?> Maybe(string name, Gen<string> values) =>
        Gen.Select(Gen.Int[0, 2], values, (chance, value) => chance == 0 ? new XAttribute(name, value) : null);

    private static Gen<XElement> Element(int depth) =>
        Gen.Select(Type, Attributes, depth == 0 ? Gen.Const(Array.Empty<XElement>()) : Element(depth - 1).Array[0, 3])
            .Select(
                (type, attributes, children) => new XElement(type, new XAttribute("type", type), attributes, children)
            );
}
