using Benchmarks.Contestants;
using Fluent.Browser;
using Microsoft.Playwright;
using TestKit.Apps;
using static Benchmarks.Figures;
using static Fluent.Browser.Expect.Expectations;

namespace Benchmarks;

/// <summary>A test of 20 steps on a Blazor Server application with MudBlazor's controls, in a new session.</summary>
internal static class MudBlazorRace
{
    // Playwright does not know when a prerendered page has come alive, and would click too soon.
    private const string IsInteractive =
        "[...document.querySelectorAll('button')].some(button => Object.keys(button).some(key => key.startsWith('_blazorEvents')))";

    public static async Task RunAsync(string title, string binary)
    {
        await using var app = new BlazorServer("Mud");
        await app.InitializeAsync();
        await using var ours = await Remote.StartAsync(FluentContestant.In(binary).With("acceptInsecureCerts", true));
        using var playwright = await Playwright.CreateAsync();
        await using var theirs = await playwright.Chromium.LaunchAsync(PlaywrightContestant.In(binary));

        var times = await Turns.TakeAsync(
            "mudblazor",
            rounds: 7,
            goesPerRound: 1,
            new Side("browser", _ => TimeAsync(() => OrderAsync(ours, app.Origin))),
            new Side("playwright", _ => TimeAsync(() => OrderAsync(theirs, app.Origin)))
        );

        PrintHeading($"MudBlazor in {title}", "median ms");
        PrintRow("browser", times["browser"]);
        PrintRow("playwright", times["playwright"]);
        PrintRow("**times as fast**", times["playwright"] / times["browser"]);
    }

    private static async Task OrderAsync(Fluent.Browser.IBrowser first, string url)
    {
        await using var browser = await first.NewSessionAsync();
        var order = browser.Find("#order");
        await browser.NavigateAsync(url);
        await browser.Find("#size .mud-select").ClickAsync();
        await browser.Find(".mud-list-item=Large").ClickAsync();
        await Expect(order).ToHaveTextAsync("Large|||||");
        await browser.Find(Selector.Label("City")).SetValueAsync("lis");
        await Expect(browser.FindAll(".mud-popover-open .mud-list-item")).ToHaveTextsAsync(["Lisbon"]);
        await browser.Find(".mud-list-item=Lisbon").ClickAsync();
        await Expect(order).ToHaveTextAsync("Large|Lisbon||||");
        await browser.Find(Selector.Label("Date")).ClickAsync();
        await browser.Find("button.mud-day=15").ClickAsync();
        await Expect(order).ToHaveTextAsync("Large|Lisbon|15|||");
        await browser.Find("td=2").ClickAsync();
        await Expect(order).ToHaveTextAsync("Large|Lisbon|15|2||");
        await browser.Find("#size .mud-select").ClickAsync();
        await browser.Find(".mud-list-item=Small").ClickAsync();
        await browser.Find("td=3").ClickAsync();
        await browser.Find(Selector.Role("button", "Order")).ClickAsync();
        await Expect(browser.Find(Selector.Role("dialog"))).ToBeDisplayedAsync();
        await browser.Find(Selector.Role("button", "Confirm")).ClickAsync();
        await Expect(order).ToHaveTextAsync("Small|Lisbon|15|3|True|");
    }

    private static async Task OrderAsync(Microsoft.Playwright.IBrowser browser, string url)
    {
        await using var context = await browser.NewContextAsync(new() { IgnoreHTTPSErrors = true });
        var page = await context.NewPageAsync();
        var order = page.Locator("#order");
        await page.GotoAsync(url);
        await page.WaitForFunctionAsync(IsInteractive);
        await page.Locator("#size .mud-select").First.ClickAsync();
        await page.Locator(".mud-list-item", new() { HasText = "Large" }).ClickAsync();
        await Assertions.Expect(order).ToHaveTextAsync("Large|||||");
        await page.GetByLabel("City", new() { Exact = true }).FillAsync("lis");
        await Assertions.Expect(page.Locator(".mud-popover-open .mud-list-item")).ToHaveTextAsync(["Lisbon"]);
        await page.Locator(".mud-list-item", new() { HasText = "Lisbon" }).ClickAsync();
        await Assertions.Expect(order).ToHaveTextAsync("Large|Lisbon||||");
        await page.GetByLabel("Date", new() { Exact = true }).ClickAsync();
        await page.Locator("button.mud-day", new() { HasText = "15" }).ClickAsync();
        await Assertions.Expect(order).ToHaveTextAsync("Large|Lisbon|15|||");
        await page.Locator("td:text-is('2')").ClickAsync();
        await Assertions.Expect(order).ToHaveTextAsync("Large|Lisbon|15|2||");
        await page.Locator("#size .mud-select").First.ClickAsync();
        await page.Locator(".mud-list-item", new() { HasText = "Small" }).ClickAsync();
        await page.Locator("td:text-is('3')").ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Order", Exact = true }).ClickAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Dialog)).ToBeVisibleAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Confirm" }).ClickAsync();
        await Assertions.Expect(order).ToHaveTextAsync("Small|Lisbon|15|3|True|");
    }
}
