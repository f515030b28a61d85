using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

[NeedsOnlyAPage]
public sealed class AriaTreeTests : Conformance
{
    [Theory]
    [InlineData("<a href=/a/b>3/4 full</a>", "- link /^[0-9/]+ full$/:\n  - /url: /[/]a[/]b/")]
    [InlineData("<h4>a]/b</h4>", "- heading /a[\\]/]{2}b/ [level=4]")]
    [InlineData("<svg><title>Tide</title></svg><img alt=Moon>", "- image \"Tide\"\n- img \"Moon\"")]
    [InlineData("<table role=none><tr><td>Left<td>Right</table>", "- text: Left Right")]
    [InlineData("<style>p::before { content: '1. ' }</style><p>Board</p>", "- paragraph: 1. Board")]
    [InlineData("<p style=visibility:hidden>No <button style=visibility:visible>Yes</button></p>", "- button \"Yes\"")]
    [InlineData("<ul aria-owns=it></ul><hr><li id=it>Moved", "- list:\n  - listitem: Moved\n- separator")]
    public async Task The_tree_is_what_assistive_technology_sees(string html, string snapshot)
    {
        await Show(html);
        await Expect(Browser.Find("body")).ToMatchAriaSnapshotAsync(snapshot, whole: true);
    }

    [Theory]
    [InlineData("<p role=treeitem aria-checked=true></p>", "- treeitem [checked] [selected=false]")]
    [InlineData("<p role=checkbox aria-checked=mixed></p>", "- checkbox [checked=mixed]")]
    [InlineData("<p role=switch aria-checked=mixed></p>", "- switch [checked=false]")]
    [InlineData("<p role=heading></p><h5 aria-level=x></h5>", "- heading [level=2]\n- heading [level=5]")]
    [InlineData("<details open><summary>More</summary></details>", "- button \"More\" [expanded]")]
    public async Task A_node_has_the_states_of_its_role(string html, string snapshot)
    {
        await Show(html);
        await Expect(Browser.Find("body")).ToMatchAriaSnapshotAsync(snapshot);
    }
}
