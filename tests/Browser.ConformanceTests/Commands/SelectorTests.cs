namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class SelectorTests : Conformance
{
    private const string Page = """
        <nav id=nav><a id=home href=#>Home</a> <a id=terms href=#>The "fine"  print, it's&nbsp;short</a></nav>
        <main id=main>
          <div id=outer><div id=inner>Nested</div></div>
          <button id=hidden hidden>Save</button><button id=save class=primary data-x='a=b'>Save</button><button id=close aria-label=Close>×</button>
          <button id=loud style=text-transform:uppercase>quiet</button><input id=send type=submit value=Send>
          <label>E-mail <input id=mail placeholder="you@example.com"></label><span id=caption>Age</span><input id=age aria-labelledby=caption>
          <p id=total data-testid='to"tal]'>42</p><x-card id=card></x-card>
        </main>
        <script>card.attachShadow({ mode: 'open' }).innerHTML = '<section><a id=deep href=#>Deep</a></section>'</script>
        """;

    [Theory]
    [InlineData("a", "home terms deep")]
    [InlineData("[data-x='a=b']", "save")]
    [InlineData("main x-card > section a, nav > a + a", "terms deep")]
    [InlineData("nav section a", "")]
    [InlineData("//nav/a[2]", "terms")]
    [InlineData("(//button)[2]", "save")]
    [InlineData("=Home", "home")]
    [InlineData("=home", "")]
    [InlineData("=The \"fine\" print, it's short", "terms")]
    [InlineData("*=ee", "deep")]
    [InlineData("div=Nested", "inner")]
    [InlineData("button.primary=Save", "save")]
    [InlineData("#save*=av", "save")]
    [InlineData("button[data-x='a=b']=Save", "save")]
    [InlineData("button=QUIET", "loud")]
    [InlineData("<nav>", "nav")]
    [InlineData("<x-card />", "card")]
    [InlineData("aria/Close", "close")]
    [InlineData("aria/Save", "save")]
    [InlineData("aria/E-mail", "mail")]
    [InlineData("aria/Nested", "inner")]
    public async Task A_string_takes_many_forms(string selector, string ids)
    {
        await Show(Page);
        (await IdsOf(Browser.FindAll(selector))).Should().Be(ids);
    }

    [Fact]
    public async Task Elements_are_found_as_a_person_describes_them()
    {
        await Show(Page);
        (await IdsOf(Browser.FindAll(Selector.Role("button")))).Should().Be("save close loud send");
        (await IdsOf(Browser.FindAll(Selector.Role("link", "Deep")))).Should().Be("deep");
        (await IdsOf(Browser.FindAll(Selector.Role("textbox", "Age")))).Should().Be("age");
        (await IdsOf(Browser.FindAll(Selector.Label("E-mail")))).Should().Be("mail");
        (await IdsOf(Browser.FindAll(Selector.Label("Age")))).Should().Be("age");
        (await IdsOf(Browser.FindAll(Selector.Placeholder("you@example.com")))).Should().Be("mail");
        (await IdsOf(Browser.FindAll(Selector.TestId("to\"tal]")))).Should().Be("total");
        (await IdsOf(Browser.FindAll(Selector.Text("Send")))).Should().Be("send");
        (await IdsOf(Browser.FindAll(Selector.Text("Deep")))).Should().Be("deep");
        await Fails<ElementNotFoundException>(
            () => Browser.Find(Selector.Role("button", "Safe")).WithTimeout(Brief).ClickAsync(),
            "named \"Save\", \"Close\""
        );
    }

    [Theory]
    [InlineData("//a | //button", "home terms")]
    [InlineData("(//a)[last()]", "terms")]
    [InlineData("//a[//button]", "home terms")]
    [InlineData("> a", "home terms")]
    public async Task A_link_stays_inside_the_link_before_it(string selector, string ids)
    {
        await Show(Page);
        (await IdsOf(Browser.Find("nav").FindAll(selector))).Should().Be(ids);
    }

    [Fact]
    public async Task A_registered_strategy_is_a_link_like_any_other()
    {
        await Show(Page);
        using (
            Browser.AddSelectorStrategy(
                "idStart",
                "(scope, start) => [...scope.querySelectorAll('[id]')].filter(e => e.id.startsWith(start)) // mine"
            )
        )
        {
            (await IdsOf(Browser.Find("main").FindAll(Selector.Custom("idStart", "s")))).Should().Be("save send");
            (await Browser.FindAll(Selector.Custom("idStart", "'\"`")).CountAsync()).Should().Be(0);
            await Fails<SelectorSyntaxException>(
                () => TextOf(Selector.Custom("idStrat", "s")),
                "\"idStrat\"",
                "Did you mean \"idStart\""
            );
        }

        await Fails<SelectorSyntaxException>(() => TextOf(Selector.Custom("idStart", "s")));
    }

    private async Task<string> IdsOf(IElementListChain list) =>
        await Browser.ExecuteAsync<string>("list => list.map(e => e.id).join(' ')", [await list]);
}
