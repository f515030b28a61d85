using System.Text.RegularExpressions;

namespace ConformanceTests.Everyday;

[NeedsOnlyAPage]
public sealed class FilterTests : Conformance
{
    private const string Shop = """
        <h1>Shop</h1><h2>Tea</h2>
        <ul><li>Grüner Tee <b class=sale>Sale</b><li>Kaffee 250 g <img alt='A bag of beans'><li hidden>Kakao</ul>
        <label><input type=checkbox checked> Gift wrap</label><label><input type=checkbox> Express delivery</label>
        <button aria-expanded=true title='Open your cart'>Cart (3)</button><input placeholder='Search the shop'>
        """;

    [Fact]
    public async Task Lists_are_filtered_in_one_chain()
    {
        await Show(Shop);
        var items = Browser.FindAll("li");

        (await items.Having(Selector.Text("Sale")).GetTextsAsync()).Should().Equal("Grüner Tee Sale");
        (await items.NotHaving(".sale").Displayed().CountAsync()).Should().Be(1);
        (await items.Displayed().WithoutText("Tee")[0].Find("img").IsExistingAsync()).Should().BeTrue();
        (await items.WithText(new Regex(@"^GR\wNER\b", RegexOptions.IgnoreCase)).CountAsync()).Should().Be(1);
        (await items.Displayed().WithoutText(new Regex(@"\d+ g")).CountAsync()).Should().Be(1);
    }

    [Fact]
    public async Task Selectors_take_parts_patterns_states_and_alternatives()
    {
        await Show(Shop);
        (Selector Selector, string Tags)[] cases =
        [
            (Selector.Role("button", "Cart").Partial(), "button"),
            (Selector.Role("button", new Regex(@"\(\d\)$")).InState(new() { Expanded = true }), "button"),
            (Selector.Role("heading").InState(new() { Level = 2 }), "h2"),
            (Selector.Role("checkbox", new Regex("e")).InState(new() { Checked = false }), "input"),
            (Selector.Label(new Regex("^(Gift|Express) ")), "input input"),
            (Selector.Placeholder("Search").Partial(), "input"),
            (Selector.AltText("A bag of beans"), "img"),
            (Selector.Title(new Regex("cart$")), "button"),
            (Selector.AnyOf("button", "//h2", Selector.Role("heading")), "h1 h2 button"),
        ];

        foreach (var (selector, tags) in cases)
        {
            var found = await Task.WhenAll(
                (await Browser.FindAll(selector)).Select(element => element.GetTagNameAsync())
            );
            string.Join(' ', found).Should().Be(tags, $"{selector}");
        }
    }

    [Fact]
    public async Task A_pattern_means_in_the_page_what_it_means_in_dotnet()
    {
        string[] texts = ["naïve café", "٣ items", "ſtraße K", "a-b]c", "A.B", "x{2}", "ab ab", "😀 ok", "İ"];
        string[] patterns =
        [
            @"\bcaf\w\b",
            @"^\d ",
            @"(?i)k$",
            @"\A[a-z-[b]]-",
            "[]]c",
            @"(?x) A \. B  # comment",
            "x{,2}|x{2",
            @"(?<word>ab) (?i:AB)\z",
            @"^.. ok",
            @"\p{IsBasicLatin}\P{L}\p{Lu}",
            @"(?<!a)b(?=])",
            @"\Bï",
            "(?i)ss|S(?-i)T",
            @"^\W+\s",
        ];
        await Show(string.Concat(texts.Select(text => $"<p>{text}</p>")));

        foreach (var pattern in patterns.Select(pattern => new Regex(pattern, RegexOptions.CultureInvariant)))
        {
            (await Browser.FindAll("p").WithText(pattern).GetTextsAsync())
                .Should()
                .Equal(texts.Where(text => pattern.IsMatch(text)), $"{pattern}");
        }

        Assert.All([@"(a)\1", "(?>a+)b", "(?(a)b|c)", @"\Ga"], refused =>
            Assert.Throws<ArgumentException>(() => Selector.Text(new Regex(refused)))
        );
    }

    [Fact]
    public async Task A_filter_that_keeps_nothing_says_what_nearly_matched()
    {
        await Show(Shop);
        Task Missing(IElement element, params string[] mentions) =>
            Fails<ElementNotFoundException>(() => element.WithTimeout(TimeSpan.Zero).GetTextAsync(), mentions);

        await Missing(Browser.FindAll("li").Having(".sael, .sals")[0], "Having(", "The list has 3", ".sale");
        await Missing(Browser.FindAll("li[hidden]").Displayed()[0], "hidden attribute");
        await Missing(Browser.Find(Selector.Role("button").InState(new() { Expanded = false })), "expanded=true");
        await Missing(
            Browser.Find(Selector.AnyOf(Selector.AltText("A bag of bean"), Selector.Text(new Regex("^Shp$")))),
            "beans",
            "Shop"
        );
        await Fails<SelectorSyntaxException>(() => Browser.FindAll("li").NotHaving("b[").CountAsync(), "b[");
    }
}
