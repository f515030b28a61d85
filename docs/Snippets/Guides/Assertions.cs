// begin-snippet: matchers
using System.Text.RegularExpressions;
using Fluent.Browser.Axe;
using Fluent.Browser.Expect;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class CartTests : BrowserTest
{
    [Test]
    public async Task AddsALamp()
    {
        await Browser.NavigateAsync("http://localhost:5000/shop");
        await Browser.Find("button=Add to cart").ClickAsync();

        await Expect(Browser.Find("#count")).ToHaveTextAsync("1");
        await Expect(Browser.Find("#total")).ToHaveTextAsync(new Regex(@"\d+ €"));
        await Expect(Browser.Find(".spinner")).Within(TimeSpan.FromSeconds(30)).Not.ToBeDisplayedAsync();
    }
}

// end-snippet

internal abstract class AssertionsExamples : BrowserTest
{
    public async Task SeveralAsync()
    {
        // begin-snippet: softly
        await SoftlyAsync(async () =>
        {
            await Expect(Browser.FindAll("li")).Because("two were added").ToHaveCountAsync(NumberMatch.AtLeast(2));
            await Expect(Browser).ToHaveTitleAsync(TextMatch.Containing("cart").IgnoringCase());
        });
        // end-snippet
    }

    public async Task VisualAsync()
    {
        // begin-snippet: visual
        await Expect(Browser.Find("#card"))
            .ToMatchScreenshotAsync("baselines/card.png", new() { Mask = [Browser.Find("#clock")], PerBrowser = true });
        // end-snippet
    }

    public async Task AriaAsync()
    {
        // begin-snippet: aria
        await Expect(Browser.Find("nav"))
            .ToMatchAriaSnapshotAsync(
                """
                - heading "Menu" [level=2]
                - list:
                  - listitem:
                    - link /Cart \d+/
                """
            );
        // end-snippet
    }

    public async Task AuditAsync()
    {
        // begin-snippet: audit
        await Expect(Browser).ToBeAccessibleAsync(new() { Tags = ["wcag2a", "wcag2aa"], Exclude = [".advert"] });
        await Expect(Browser.Find("form")).ToBeAccessibleAsync(new() { DisabledRules = ["color-contrast"] });
        // end-snippet
    }
}

// begin-snippet: custom-matcher
public static class TableMatchers
{
    public static Task ToHaveRowsAsync(this ElementExpectation expectation, int count) =>
        expectation.ToMatchAsync(new("ToHaveRows", $"have {count} rows", async table =>
            {
                var rows = await table.FindAll("tr").CountAsync();
                return new MatchResult(rows == count, $"{rows} rows");
            }));
}
// end-snippet
