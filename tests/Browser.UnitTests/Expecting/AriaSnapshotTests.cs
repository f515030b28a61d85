using CsCheck;
using Fluent.Browser.Expect.Aria;

namespace UnitTests.Expecting;

public sealed class AriaSnapshotTests
{
    private const string Tree = """
        - list "Cart":
          - listitem: tea
          - listitem:
            - 'link "Milk: 2"':
              - /url: /milk
            - button "Remove" [disabled]
        """;

    [Theory]
    [InlineData("- list", false, true)]
    [InlineData("- list", true, false)]
    [InlineData(Tree, true, true)]
    [InlineData("- link /Milk: \\d/\n- button [disabled]", false, true)]
    [InlineData("- button\n- link", false, false)]
    [InlineData("- button [disabled=false]", false, false)]
    [InlineData("- link:\n  - /url: /tea", false, false)]
    [InlineData("- list:\n  - /children: equal\n  - listitem", false, false)]
    [InlineData("- list:\n  - /children: equal\n  - listitem: /t.a/\n  - listitem", false, true)]
    public void A_snapshot_matches_whole_or_in_part(string snapshot, bool whole, bool holds) =>
        AriaMatching
            .Judge(AriaSnapshotParser.Parse(snapshot), Named(AriaSnapshotParser.Parse(Tree)), whole)
            .Holds.Should()
            .Be(holds);

    [Theory]
    [InlineData("- list\nbutton", "Line 2")]
    [InlineData("- button [chekced]", "Did you mean \"checked\"")]
    [InlineData("- link /(/", "Line 1")]
    [InlineData("# nothing", "no nodes")]
    public void A_bad_snapshot_is_named(string snapshot, string reason) =>
        Assert.Throws<ArgumentException>(() => AriaSnapshotParser.Parse(snapshot)).Message.Should().Contain(reason);

    [Fact]
    public void Any_name_and_text_survive_writing_and_reading() =>
        Gen.String[Gen.Char["a :'\"\\/[]#-é"], 1, 8]
            .Holds(text =>
            {
                var states = new Dictionary<string, string>();
                var written = string.Join(
                    '\n',
                    AriaNode.Write([new AriaNode("note", text, states, [new AriaNode("text", text, states, [])])])
                );
                var read = AriaSnapshotParser.Parse(written).Single();

                (read.Name, read.Children.Single().Name, read.Children[0].Pattern)
                    .Should()
                    .Be((text, text, null), "it was written as {0}", written);
            });

    private static List<AriaNode> Named(List<AriaNode> nodes) =>
        nodes.ConvertAll(node => node with { Name = node.Name ?? "", Children = Named(node.Children) });
}
