namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class HasSelectorTests : Conformance
{
    private const string Page = """
        <main id=main>
          <section id=a><h2 id=a2>A</h2><div id=host><template shadowrootmode=open>
            <p id=p><span><template shadowrootmode=open><i class=sold title=':has(a, b)'></i></template></span></p><hr>
          </template></div></section>
          <section id=b><h2 id=b2>B</h2><i class=sold></i></section>
          <section id=c><h2 id=c2>C</h2></section>
        </main>
        """;

    [Theory]
    [InlineData("section:has(.sold)", "a b")]
    [InlineData("section:not(:has(.sold))", "c")]
    [InlineData("section:HAS(div p .sold) > h2", "a2")]
    [InlineData("section:has(> .sold)", "b")]
    [InlineData("main :has(> p + hr)", "host")]
    [InlineData("h2:has(+ div hr, ~ i)", "a2 b2")]
    [InlineData("p:has(.sold), #c", "c p")]
    [InlineData(":is(section:has(hr), #c) /* , */ h2", "a2 c2")]
    [InlineData("section:has([title=':has(a, b)']):has(h2)", "a")]
    [InlineData("section:has(main .sold)", "")]
    public async Task Has_looks_into_shadow_roots(string selector, string ids)
    {
        await Show(Page);
        (await IdsOf(Browser.FindAll(selector))).Should().Be(ids);
    }

    [Fact]
    public async Task Has_works_in_a_chain_and_in_a_wait()
    {
        await Show(Page);
        (await IdsOf(Browser.Find("main").FindAll("> :has(hr)"))).Should().Be("a");
        (await IdsOf(Browser.Find("#a").FindAll(":scope:has(hr) > h2"))).Should().Be("a2");
        (await Browser.Find("section:not(:has(hr))").GetAttributeAsync("id")).Should().Be("b");

        await Soon("host.shadowRoot.append(document.createElement('meter'))");
        (await TextOf("section:has(meter) h2")).Should().Be("A");
    }

    private async Task<string> IdsOf(IElementListChain list) =>
        await Browser.ExecuteAsync<string>("list => list.map(e => e.id).join(' ')", [await list]);
}
