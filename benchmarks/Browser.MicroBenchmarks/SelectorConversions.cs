using BenchmarkDotNet.Attributes;
using Fluent.Browser.Mobile;

namespace MicroBenchmarks;

/// <summary>
/// Converts XPaths on a table of look-alike rows. Ten times the nodes should take at most 15 times as long.
/// </summary>
public class SelectorConversions
{
    private const int NodesInARow = 4;

    private string _source = "";

    [Params(1_000, 10_000)]
    public int Nodes { get; set; }

    [GlobalSetup]
    public void BuildSource()
    {
        var rows = Enumerable
            .Range(1, Nodes / NodesInARow)
            .Select(row =>
                $"""
                    <XCUIElementTypeCell type="XCUIElementTypeCell" enabled="true" visible="true"
                        x="0" y="{row * 44}" width="390" height="44">
                      <XCUIElementTypeImage type="XCUIElementTypeImage" name="Avatar"/>
                      <XCUIElementTypeStaticText type="XCUIElementTypeStaticText"
                        name="Message {row}" label="Message {row}"/>
                      <XCUIElementTypeButton type="XCUIElementTypeButton" name="Delete" label="Delete"/>
                    </XCUIElementTypeCell>
                    """
            );
        var table = $"""<XCUIElementTypeTable name="Inbox">{string.Concat(rows)}</XCUIElementTypeTable>""";
        _source = $"<AppiumAUT><XCUIElementTypeApplication>{table}</XCUIElementTypeApplication></AppiumAUT>";
    }

    [Benchmark]
    public string AccessibilityId() => Convert("//XCUIElementTypeStaticText[@label='Message 200']").Selector!;

    /// <summary>Every faster kind is tried first, and fails.</summary>
    [Benchmark]
    public string ClassChain() => Convert("(//XCUIElementTypeButton)[last()]").Selector!;

    [Benchmark]
    public string SeveralMatches() => Convert("//XCUIElementTypeCell/XCUIElementTypeButton").Suggestion!;

    private SelectorConversion Convert(string xpath) => IosSelectors.Convert(xpath, _source)!;
}
