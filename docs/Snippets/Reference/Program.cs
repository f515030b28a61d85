using Fluent.Browser;
using Fluent.Browser.Expect;
using Snippets.Reference;

// Writes the command reference from the public types and their doc comments. scripts/docs runs it.
(string Title, Type Type)[] sections =
[
    ("Browser", typeof(IBrowser)),
    ("Element", typeof(IElement)),
    ("List", typeof(IElementListChain)),
    ("Element matchers", typeof(ElementExpectation)),
    ("List matchers", typeof(ListExpectation)),
    ("Browser matchers", typeof(BrowserExpectation)),
    ("Mock matchers", typeof(MockExpectation)),
    ("Value matchers", typeof(ValueExpectation<>)),
];
await File.WriteAllTextAsync(
    args[0],
    $"""
    # Command reference

    Made from the code by `./scripts/docs`. Each method also takes a last, optional `CancellationToken`. A [group](multiremote.md) has them all, and [back ends](back-ends.md) says which can do what.
    {string.Concat(sections.Select(section => $"\n## {section.Title}\n\n{MethodTable.Of(section.Type)}"))}
    """.TrimEnd() + "\n"
);
