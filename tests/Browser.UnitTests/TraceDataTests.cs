using System.Text.Json.Nodes;
using CsCheck;
using Fluent.Browser.Tracing;

namespace UnitTests;

public sealed class TraceDataTests
{
    private const string Value = "QWERTY42";

    private readonly TraceMasker _masker;

    public TraceDataTests()
    {
        var vault = new SecretVault();
        vault.Add(new Secret(Value));
        _masker = new TraceMasker([vault]);
    }

    [Fact]
    public void A_secret_is_masked_however_it_is_split_over_nodes_or_fields() =>
        Gen.Select(Gen.Int[0, Value.Length].Array[0, 5], Gen.Bool.Select(isSpaced => isSpaced ? "\n  " : ""), Gen.Bool)
            .Holds(each =>
            {
                var (cuts, gap, inFields) = each;
                int[] bounds = [0, .. cuts.Order(), Value.Length];
                var parts = bounds.Zip(bounds.Skip(1), (start, end) => Value[start..end]);
                var nodes = parts.Select(part =>
                    inFields
                        ? $$"""["input",{},{"value":"{{part}}"}]"""
                        : $$"""["b",{},{},{{Json.Quote(part + gap)}}]"""
                );

                var masked = _masker.MaskTree($$"""["p",{},{},"key ",{{string.Join(',', nodes)}},"!"]""");

                masked.Should().ContainAll("key", Secret.Mask, "!").And.NotContainAny(Value.Select(unit => $"{unit}"));
            });

    [Fact]
    public void A_subtree_that_documents_share_is_stored_once_and_markup_stays_data()
    {
        var menu = $$"""["nav",{},{},"</script>{{new string('m', 1000)}}"]""";
        var documents = Enumerable
            .Range(1, 50)
            .Select(id => new TraceEntry(TraceKind.Document, 0, 0)
            {
                Id = id,
                Content = $$"""["#document",{},{},{{menu}},"{{id}}"]""",
            });

        var lines = new TraceData(_masker).LinesOf(documents).ToList();

        lines.Should().ContainSingle(line => line.Contains("mmm")).And.NotContain(line => line.Contains('<'));
        lines.Count(line => (string?)JsonNode.Parse(line)!["kind"] == "Document").Should().Be(50);
    }

    [Fact]
    public void The_code_around_a_step_has_no_secrets_literal_though_that_line_never_ran()
    {
        var path = Path.GetTempFileName();
        File.WriteAllLines(path, ["Open();", "Type(new Secret(\"later\"));", "Secret key = new(\"other\");"]);
        var step = new TraceEntry(TraceKind.Command, 0, 0) { Source = new CallSite(path, 1) };

        var code = JsonNode.Parse(new TraceData(_masker).LinesOf([step]).Last())!;
        File.Delete(path);

        $"{code["content"]}".Should().Be("Open();\nType(new Secret(\"********\"));\nSecret key = new(\"********\");");
    }
}
