using Benchmarks.Contestants;
using Fluent.Browser;
using Microsoft.Playwright;
using TestKit;
using static Benchmarks.Figures;

namespace Benchmarks;

/// <summary>Reads the last button of a large page, found by its role and name, or by its text.</summary>
internal static class SelectorRace
{
    public static async Task RunAsync(string title, string binary, TestSite site)
    {
        await using var ours = await Remote.StartAsync(FluentContestant.In(binary));
        using var playwright = await Playwright.CreateAsync();
        await using var theirs = await playwright.Chromium.LaunchAsync(PlaywrightContestant.In(binary));
        var page = await theirs.NewPageAsync();
        (string Name, Selector Selector, ILocator Locator)[] kinds =
        [
            (
                "role",
                Selector.Role("button", "Last"),
                page.GetByRole(AriaRole.Button, new() { Name = "Last", Exact = true })
            ),
            ("text", Selector.Text("Last"), page.GetByText("Last", new() { Exact = true })),
        ];

        var columns = new Dictionary<string, Dictionary<string, double>>();
        foreach (var size in new[] { 5000, 50000 })
        {
            var url = site.Page(Growth.Nodes(size, "div"));
            await ours.NavigateAsync(url);
            await page.GotoAsync(url);
            foreach (var (name, selector, locator) in kinds)
            {
                var column = $"{name} in {size} nodes";
                columns[column] = await Turns.TakeAsync(
                    column,
                    rounds: 5,
                    goesPerRound: 3,
                    new Side("browser", _ =>
                        TimeAsync(async () => Check("Last", await ours.Find(selector).GetTextAsync()))
                    ),
                    new Side("playwright", _ => TimeAsync(async () => Check("Last", await locator.InnerTextAsync())))
                );
            }
        }

        PrintHeading($"Selectors in {title}, median ms", [.. columns.Keys]);
        PrintRow("browser", columns.Values.Select(times => (double?)times["browser"]));
        PrintRow("playwright", columns.Values.Select(times => (double?)times["playwright"]));
        PrintRow(
            "**times as fast**",
            columns.Values.Select(times => (double?)(times["playwright"] / times["browser"]))
        );
    }
}
