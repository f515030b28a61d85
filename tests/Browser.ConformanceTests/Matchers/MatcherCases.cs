using System.Text.RegularExpressions;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

/// <summary>A case for each matcher. Failures.txt has the message of each.</summary>
internal static partial class MatcherCases
{
    private const string Box = "<p id=it style=width:50px;height:20px>";
    private const string List = "<ul id=it><li>tea<li hidden>milk</ul>";

    public static Dictionary<string, MatcherCase> All { get; } =
        new()
        {
            ["ToExist"] = Element("<p id=if>", "document.body.innerHTML = '<p id=it>'", it => it.ToExistAsync()),
            ["ToBeDisplayed"] = Element("<p id=it hidden>x", "it.hidden = false", it => it.ToBeDisplayedAsync()),
            ["ToBeInViewport"] = Element("<p id=it style=margin-top:300vh>x", "it.scrollIntoView()", it =>
                it.ToBeInViewportAsync()
            ),
            ["ToBeClickable"] = Element(
                "<input id=it><p id=veil style=position:fixed;inset:0;margin:0>",
                "veil.remove()",
                it => it.ToBeClickableAsync()
            ),
            ["ToBeEnabled"] = Element("<input id=it disabled>", "it.disabled = false", it => it.ToBeEnabledAsync()),
            ["ToBeDisabled"] = Element("<input id=it>", "it.disabled = true", it => it.ToBeDisabledAsync()),
            ["ToBeEditable"] = Element("<input id=it readonly>", "it.readOnly = false", it => it.ToBeEditableAsync()),
            ["ToBeEmpty"] = Element("<input id=it value=tea>", "it.value = ''", it => it.ToBeEmptyAsync()),
            ["ToHaveValues"] = Element(
                "<select id=it multiple><option selected>a<option>b</select>",
                "it[1].selected = true",
                it => it.ToHaveValuesAsync(["a", new Regex("^b")])
            ),
            ["ToHaveComputedDescription"] = Element(
                "<input id=it aria-label=PIN title=Secret><p id=hint hidden>Four <b>digits</b>",
                "it.setAttribute('aria-describedby', 'hint')",
                it => it.ToHaveComputedDescriptionAsync("Four digits")
            ),
            ["ToBeFocused"] = Element("<input id=it>", "it.focus()", it => it.ToBeFocusedAsync()),
            ["ToBeSelected"] = Element("<select><option>a<option id=it>b</select>", "it.selected = true", it =>
                it.ToBeSelectedAsync()
            ),
            ["ToBeChecked"] = Element("<input id=it type=checkbox>", "it.checked = true", it => it.ToBeCheckedAsync()),
            ["ToHaveText"] = Element("<p id=it>Total:&nbsp;10\n €", "it.textContent = 'Total:  12 €'", it =>
                it.ToHaveTextAsync("Total: 12 €")
            ),
            ["ToHaveValue"] = Element("<input id=it value=2>", "it.value = 'Three'", it =>
                it.ToHaveValueAsync(TextMatch.Containing("THREE").IgnoringCase())
            ),
            ["ToHaveAttribute"] = Element("<p id=it>", "it.title = 'Tip 1'", it =>
                it.ToHaveAttributeAsync("title", Tip())
            ),
            ["ToHaveProperty"] = Element("<p id=it>", "it.model = { size: 3 }", it =>
                it.ToHavePropertyAsync("model", new { Size = 3 })
            ),
            ["ToHaveClass"] = Element("<p id=it class='price older'>", "it.classList.add('old')", it =>
                it.ToHaveClassAsync("old price")
            ),
            ["ToHaveId"] = new("<p>", "document.querySelector('p').id = 'it'", (browser, mood) =>
                mood.Of(Expect(browser.Find("p"))).ToHaveIdAsync("it")
            ),
            ["ToHaveHref"] = Element("<a id=it href=/a></a>", "it.href = '/b'", it => it.ToHaveHrefAsync("/b")),
            ["ToHaveHtml"] = Element("<p id=it>x</p>", "it.innerHTML = '<b>x</b>'", it =>
                it.ToHaveHtmlAsync("<b>x</b>", inner: true)
            ),
            ["ToHaveStyle"] = Element("<p id=it>", "it.style.color = 'red'", it =>
                it.ToHaveStyleAsync("color", "rgb(255, 0, 0)")
            ),
            ["ToHaveSize"] = Element(Box, "it.style.height = '30.5px'", it => it.ToHaveSizeAsync(50, 30.5)),
            ["ToHaveWidth"] = Element(Box, "it.style.width = '70px'", it =>
                it.ToHaveWidthAsync(NumberMatch.Between(60, 80))
            ),
            ["ToHaveHeight"] = Element(Box, "it.style.height = '10px'", it =>
                it.ToHaveHeightAsync(NumberMatch.AtMost(10))
            ),
            ["ToHaveChildren"] = Element("<p id=it>text", "it.innerHTML = '<b></b>'", it => it.ToHaveChildrenAsync()),
            ["ToHaveComputedRole"] = Element("<div id=it>x</div>", "it.setAttribute('role', 'alert')", it =>
                it.ToHaveComputedRoleAsync("alert")
            ),
            ["ToHaveComputedLabel"] = Element(
                "<button id=it>×</button>",
                "it.setAttribute('aria-label', 'Close')",
                it => it.ToHaveComputedLabelAsync("Close")
            ),
            ["ToSatisfy"] = Element("<p id=it>2", "it.textContent = 3", it =>
                it.ToSatisfyAsync("an odd amount", async amount => await amount.GetTextAsync() is "1" or "3")
            ),
            ["ToHaveRows"] = Element(List, "it.innerHTML += '<li>'", it =>
                it.ToMatchAsync(
                    new("ToHaveRows", "have 3 rows", async list =>
                        await list.FindAll("li").CountAsync() is var rows
                            ? new MatchResult(rows == 3, $"{rows} rows")
                            : default
                    )
                )
            ),
            ["ToMatchAriaSnapshot"] = Element(
                "<nav id=it><h2>Menu</h2><a href=/>Home</a> or <label><input id=box type=checkbox> Stay</label></nav>",
                "box.checked = true",
                it => it.ToMatchAriaSnapshotAsync("- heading \"Menu\" [level=2]\n- checkbox /St.y/ [checked]")
            ),
            ["list ToHaveCount"] = Rows("it.innerHTML += '<li>'", rows => rows.ToHaveCountAsync(3)),
            ["list ToHaveTexts"] = Rows("it.innerHTML = '<li>tea<li>Tip 2<li>jam'", rows =>
                rows.ToHaveTextsAsync(["tea", Tip(), "jam"])
            ),
            ["list ToContainText"] = Rows("it.lastChild.hidden = false", rows => rows.ToContainTextAsync("milk")),
            ["list ToBeDisplayed"] = new("<ul id=it hidden><li>a<li>b</ul>", "it.hidden = false", (browser, mood) =>
                mood.Of(Expect(browser.FindAll("li"))).ToBeDisplayedAsync()
            ),
            ["ToHaveTitle"] = Page("document.title = 'Paid'", page => page.ToHaveTitleAsync("Paid")),
            ["ToHaveUrl"] = Page("history.pushState(null, '', '/paid')", page =>
                page.ToHaveUrlAsync(TextMatch.Containing("/paid"))
            ),
            ["ToHaveCookie"] = Page("document.cookie = 'cart=2'", page => page.ToHaveCookieAsync("cart", "2")),
            ["ToHaveLocalStorageItem"] = Page("localStorage.cart = 2", page =>
                page.ToHaveLocalStorageItemAsync("cart")
            ),
            ["value ToEqual"] = new("<script>it = [1]</script>", "it.push(2)", (browser, mood) =>
                mood.Of(Expect(() => browser.ExecuteAsync<int[]>("it"))).ToEqualAsync([1, 2])
            ),
            ["value ToSatisfy"] = new("<script>it = 1</script>", "it++", (browser, mood) =>
                mood.Of(Expect(() => browser.ExecuteAsync<int>("it"))).ToSatisfyAsync("more than 1", it => it > 1)
            ),
        };

    private static MatcherCase Element(string html, string change, Func<ElementExpectation, Task> matcher) =>
        new(html, change, (browser, mood) => matcher(mood.Of(Expect(browser.Find("#it")))));

    private static MatcherCase Rows(string change, Func<ListExpectation, Task> matcher) =>
        new(List, change, (browser, mood) => matcher(mood.Of(Expect(browser.FindAll("li")))));

    private static MatcherCase Page(string change, Func<BrowserExpectation, Task> matcher) =>
        new("<title>Cart</title>", change, (browser, mood) => matcher(mood.Of(Expect(browser))));

    [GeneratedRegex(@"(?i)\Atip \d\z")]
    private static partial Regex Tip();
}
