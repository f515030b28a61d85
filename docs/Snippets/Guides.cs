using System.Text.RegularExpressions;
using Fluent.Browser.Expect;

namespace Snippets;

internal static partial class Guides
{
    public static async Task SelectorsAsync(IBrowser browser)
    {
        // begin-snippet: chains
        var row = browser.Find("#orders").FindAll("tr").WithText("Desk lamp")[0];
        await row.Find(Selector.Role("button", "Cancel")).ClickAsync();
        await browser.Find("#payment").Frame().Find(Selector.Label("Card number")).SetValueAsync("4242");
        // end-snippet

        // begin-snippet: strategy
        browser.AddSelectorStrategy("column", "(scope, n) => scope.querySelectorAll(`td:nth-child(${n})`)");
        var prices = await browser.Find("table").FindAll(Selector.Custom("column", "3")).GetTextsAsync();
        // end-snippet
    }

    public static async Task WaitingAsync(IBrowser browser)
    {
        // begin-snippet: waits
        await browser.Find("#report").WithTimeout(TimeSpan.FromSeconds(30)).ClickAsync();
        await browser.Find(".spinner").WaitForDisplayedAsync(new() { Reverse = true });
        await browser.WaitUntilAsync(
            () => browser.ExecuteAsync<bool>("app.isSaved"),
            new() { Message = "it was not saved" }
        );
        // end-snippet
    }

    public static async Task EventsAsync(IBrowser browser)
    {
        // begin-snippet: hooks
        using var timing = browser.AfterCommand(
            (call, outcome) => Console.Out.WriteLineAsync($"{call} took {outcome.Duration}")
        );
        browser.On<PageError>(error => Console.WriteLine(error.Message));
        browser.On<DialogOpened>(dialog => dialog.AcceptAsync());
        var download = await browser.WaitForEventAsync<DownloadFinished>(() => browser.Find("=Export").ClickAsync());
        // end-snippet
    }

    public static async Task NetworkAsync(IBrowser browser)
    {
        // begin-snippet: mocks
        await using var users = await browser.MockAsync("**/api/users*");
        users.Respond(MockResponse.Json(new[] { new { Name = "Ann" } }));
        users.RespondOnce(MockResponse.Text("Busy", status: 503));

        await browser.Find("button=Load").ClickAsync();
        await Expect(users).ToBeRequestedTimesAsync(2);
        // end-snippet
    }

    public static async Task AssertionsAsync(IBrowser browser)
    {
        // begin-snippet: matchers
        await Expect(browser.Find("#total")).ToHaveTextAsync(Price());
        await Expect(browser.Find(".spinner")).Within(TimeSpan.FromSeconds(30)).Not.ToBeDisplayedAsync();
        await SoftlyAsync(async () =>
        {
            await Expect(browser.FindAll("li")).Because("two were added").ToHaveCountAsync(NumberMatch.AtLeast(2));
            await Expect(browser).ToHaveTitleAsync(TextMatch.Containing("cart").IgnoringCase());
        });
        // end-snippet

        // begin-snippet: visual
        await Expect(browser.Find("#card"))
            .ToMatchScreenshotAsync("baselines/card.png", new() { Mask = [browser.Find("#clock")], PerBrowser = true });
        // end-snippet

        // begin-snippet: aria
        await Expect(browser.Find("nav"))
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

    // begin-snippet: custom-matcher
    public static Task ToHaveRowsAsync(this ElementExpectation expectation, int count) =>
        expectation.ToMatchAsync(new("ToHaveRows", $"have {count} rows", async table =>
            {
                var rows = await table.FindAll("tr").CountAsync();
                return new MatchResult(rows == count, $"{rows} rows");
            }));

    // end-snippet

    [GeneratedRegex(@"\d+ €")]
    private static partial Regex Price();
}
