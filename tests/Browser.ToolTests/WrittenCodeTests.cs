using CsCheck;
using Fluent.Browser.Engine;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ToolTests;

public sealed class WrittenCodeTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    private static readonly string[] Pieces =
    [
        "\"",
        "\\",
        "{",
        "}",
        "\n",
        "\r",
        "\0",
        "\u0085",
        "\u2028",
        "\u2029",
        "*/",
        "//",
        "@",
        "$",
        "é",
        "😀",
        "a",
        " ",
        "\"\"\"",
        "users[",
        "Password(",
    ];

    private static readonly Gen<string> Texts = Gen.Int[0, Pieces.Length - 1]
        .Array[1, 8]
        .Select(chosen => $"x{string.Concat(chosen.Select(index => Pieces[index]))}");

    [Fact]
    public void Any_text_stays_one_string_in_the_test() =>
        Texts.Sample(
            text =>
            {
                var element = new RecordedElement(Query.Root.Find(Selector.Text(text)));
                Step[] steps = [new Step.Fill(element, text), new Step.Upload(element, [text])];
                var plan = new RecordingPlan(new("http://127.0.0.1"), $"{text.Replace('/', '-')}.cs")
                {
                    Users = [text],
                };

                var tree = CSharpSyntaxTree.ParseText(new TestWriter(plan, steps, _ => false).Write([]).Code);

                tree.GetDiagnostics().Should().BeEmpty();
                tree.GetRoot()
                    .DescendantTokens()
                    .Count(token => token.IsKind(SyntaxKind.StringLiteralToken) && token.ValueText == text)
                    .Should()
                    .Be(7);
            },
            seed: Seed
        );

    [Fact]
    public void A_chain_is_read_back_as_it_was_written() =>
        Texts.Sample(
            text =>
            {
                var chain = Query.Root.FindAll(text).Then(new Link.WithText(text)).Then(Link.At(0));
                chain = chain.Find(Selector.Role("button", text));

                ChainParser
                    .Parse($"{chain}")
                    .Links.Select(link => $"{link}")
                    .Should()
                    .Equal(chain.Links.Select(link => $"{link}"));
            },
            seed: Seed
        );

    [Theory]
    [InlineData("button=Save", """Find("button=Save")""")]
    [InlineData("Finder", """Find("Finder")""")]
    [InlineData(""" "a > b" """, """Find("a > b")""")]
    [InlineData("""Selector.TestId("x")""", """Find(Selector.TestId("x"))""")]
    [InlineData(
        """await users["ann"].Find(@"[a=""b""]") .Parent().ClickAsync(new());""",
        """Find("[a=\"b\"]").Parent()"""
    )]
    [InlineData("""await Expect(Browser.FindAll("li")[^1]).ToExistAsync();""", """FindAll("li")[^1]""")]
    [InlineData(
        """.FindAll("tr").Displayed().NotHaving("b").WithoutText(new Regex("a+", RegexOptions.IgnoreCase))""",
        """FindAll("tr").Displayed().NotHaving("b").WithoutText(/a+/i)"""
    )]
    [InlineData(
        """Find("iframe").Frame().Find(Selector.AnyOf("a", Selector.Label(/b/), Selector.Text("c").Partial()))""",
        """Find("iframe").Frame().Find(Selector.AnyOf("a", Selector.Label(/b/), Selector.Text("c").Partial()))"""
    )]
    [InlineData(
        """Find(Selector.Role("heading").InState(new RoleState { Level = 2, Checked = false }))""",
        """Find(Selector.Role("heading").InState(new() { Checked = false, Level = 2 }))"""
    )]
    public void A_chain_may_be_typed_in_any_of_its_forms(string typed, string meant) =>
        $"{ChainParser.Parse(typed)}".Should().Be(meant);

    [Theory]
    [InlineData("""Find("a""", "a whole string")]
    [InlineData("""Find('a')""", "double quotes")]
    [InlineData("""Find("a").Prent()""", "Parent")]
    [InlineData("""Find("a")[0]""", "must follow a list")]
    [InlineData("""FindAll("a").Find("b")""", "must follow one element")]
    [InlineData("""Find("#a\:b")""", "write two")]
    [InlineData("""Find(Selector.Lable("a"))""", "Label")]
    [InlineData("""Find(Selector.Text(new Regex("(")))""", "Invalid pattern")]
    public void A_mistake_in_a_chain_is_named(string typed, string complaint) =>
        Assert.Throws<SelectorSyntaxException>(() => ChainParser.Parse(typed)).Message.Should().Contain(complaint);

    [Theory]
    [InlineData("check-out.cs", "CheckOutTests")]
    [InlineData("2 users.cs", "Recorded2UsersTests")]
    [InlineData("BrowserTest.cs", "BrowserTests")]
    [InlineData(".cs", "RecordedTests")]
    public void The_class_is_named_after_the_file(string file, string name) =>
        new TestWriter(new(new("http://127.0.0.1"), file), [], _ => true)
            .Write([])
            .Code.Should()
            .Contain($"class {name} :");
}
