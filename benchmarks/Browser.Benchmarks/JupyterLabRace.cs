using Benchmarks.Contestants;
using Fluent.Browser.Multiremote;
using Microsoft.Playwright;
using TestKit.Apps;
using static Benchmarks.Figures;

namespace Benchmarks;

/// <summary>Three new users load JupyterLab at once, until each has its launcher: what the relay costs.</summary>
internal static class JupyterLabRace
{
    private const string Launcher = ".jp-LauncherCard";
    private static readonly string[] Names = ["ann", "bob", "cid"];
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static async Task RunAsync(string title, string binary)
    {
        await using var server = new JupyterServer();
        await server.InitializeAsync();

        var times = await Turns.TakeAsync(
            "jupyterlab",
            rounds: 7,
            goesPerRound: 1,
            new Side("browser", _ => WithBrowserAsync(binary, server, hasRelay: true)),
            new Side("browser, no relay", _ => WithBrowserAsync(binary, server, hasRelay: false)),
            new Side("playwright", _ => WithPlaywrightAsync(binary, server))
        );

        PrintHeading($"Three users load JupyterLab in {title}", "median ms");
        foreach (var (name, time) in times)
        {
            PrintRow(name, time);
        }

        PrintRow("**times as long with the relay**", times["browser"] / times["browser, no relay"]);
    }

    private static string NewWorkspace(JupyterServer server) =>
        $"{server.Origin}/lab/workspaces/{Guid.NewGuid():N}?token={JupyterServer.Token}";

    private static async Task<double> WithBrowserAsync(string binary, JupyterServer server, bool hasRelay)
    {
        await using var users = await MultiRemote.StartAsync(
            Names,
            FluentContestant.In(binary),
            new() { WaitTimeout = Patience, CutConnectionsWhenOffline = hasRelay }
        );
        return await TimeAsync(() =>
            users.EachAsync(
                async (_, user) =>
                {
                    await user.NavigateAsync(NewWorkspace(server));
                    await user.Find(Launcher).WaitForExistAsync();
                }
            )
        );
    }

    private static async Task<double> WithPlaywrightAsync(string binary, JupyterServer server)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(PlaywrightContestant.In(binary));
        var pages = await Task.WhenAll(Names.Select(_ => browser.NewPageAsync()));
        return await TimeAsync(() => Task.WhenAll(pages.Select(LoadAsync)));

        async Task LoadAsync(IPage page)
        {
            page.SetDefaultTimeout((float)Patience.TotalMilliseconds);
            await page.GotoAsync(NewWorkspace(server));
            await page.Locator(Launcher).First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        }
    }
}
