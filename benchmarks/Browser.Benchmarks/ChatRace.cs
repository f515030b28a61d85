using Benchmarks.Contestants;
using Chat;
using Fluent.Browser.Multiremote;
using Microsoft.Playwright;
using static Fluent.Browser.Expect.Expectations;

namespace Benchmarks;

/// <summary>The chat sample with many users: start, join, each says a line, all see all, and close.</summary>
internal static class ChatRace
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly (string Name, Func<string[], string, Task> ChatAsync)[] Contestants =
    [
        ("browser", WithBrowserAsync),
        ("playwright", WithPlaywrightAsync),
    ];

    public static async Task RunAsync()
    {
        var rows = Contestants.Select(_ => new List<double?>()).ToList();
        foreach (var (users, rounds) in new[] { (3, 7), (30, 3) })
        {
            string[] names = [.. Enumerable.Range(0, users).Select(index => $"user{index}")];
            var (times, peaks) = (Contestants.Select(_ => new List<double>()).ToList(), new double[Contestants.Length]);
            for (var round = 0; round <= rounds; round++)
            {
                await Console.Error.WriteAsync(round == 0 ? $"chat of {users, -4}" : ".");
                foreach (var (index, (_, chat)) in Contestants.Index())
                {
                    await using var server = await ChatServer.StartAsync();

                    // Reading the memory takes time, so it is done in the round that warms up.
                    if (round == 0)
                    {
                        peaks[index] = await ChildMemory.PeakAsync(chat(names, server.Urls.First()));
                    }
                    else
                    {
                        times[index].Add(await Figures.TimeAsync(() => chat(names, server.Urls.First())));
                    }
                }
            }

            await Console.Error.WriteLineAsync();
            foreach (var (index, row) in rows.Index())
            {
                row.AddRange([Figures.Median(times[index]), peaks[index]]);
            }
        }

        Figures.PrintHeading("Chat", "3 users, median ms", "peak MB", "30 users, median ms", "peak MB");
        foreach (var (contestant, row) in Contestants.Zip(rows))
        {
            Figures.PrintRow(contestant.Name, row);
        }
    }

    private static async Task WithBrowserAsync(string[] names, string url)
    {
        await using var users = await MultiRemote.StartAsync(
            names,
            FluentContestant.In(Binaries.Chromium),
            new() { WaitTimeout = Patience }
        );
        await users.EachAsync(
            async (name, browser) =>
            {
                await browser.NavigateAsync(url);
                await browser.Find("#login input").SetValueAsync(name);
                await browser.Find("#login button").ClickAsync();
                await browser.Find("#draft").SetValueAsync($"Hello from {name}");
                await browser.Find("#compose button").ClickAsync();
                await Expect(browser.FindAll("#messages .text")).ToHaveCountAsync(names.Length);
                CheckLines(names, await browser.FindAll("#messages .text").GetTextsAsync());
            }
        );
    }

    private static async Task WithPlaywrightAsync(string[] names, string url)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(PlaywrightContestant.In(Binaries.Chromium));
        await Task.WhenAll(
            names.Select(async name =>
            {
                var page = await (await browser.NewContextAsync()).NewPageAsync();
                page.SetDefaultTimeout((float)Patience.TotalMilliseconds);
                await page.GotoAsync(url);
                await page.Locator("#login input").FillAsync(name);
                await page.Locator("#login button").ClickAsync();
                await page.Locator("#draft").FillAsync($"Hello from {name}");
                await page.Locator("#compose button").ClickAsync();
                await Assertions
                    .Expect(page.Locator("#messages .text"))
                    .ToHaveCountAsync(names.Length, new() { Timeout = (float)Patience.TotalMilliseconds });
                CheckLines(names, await page.Locator("#messages .text").AllInnerTextsAsync());
            })
        );
    }

    private static void CheckLines(string[] names, IEnumerable<string> seen) =>
        Figures.Check(
            string.Join('|', names.Select(name => $"Hello from {name}").Order(StringComparer.Ordinal)),
            string.Join('|', seen.Order(StringComparer.Ordinal))
        );
}
