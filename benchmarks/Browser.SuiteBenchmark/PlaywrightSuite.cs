using Microsoft.Playwright;
using Microsoft.Playwright.NUnit;

namespace SuiteBenchmark;

/// <summary>The same tests on Playwright's own base class, as parallel as ours.</summary>
[Explicit]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public sealed class PlaywrightSuite : PageTest
{
    [Test]
    public async Task AddsRows([Range(1, Site.Tests)] int number)
    {
        await Page.GotoAsync(Site.Page);
        for (var row = 0; row < 3; row++)
        {
            await Page.Locator("#draft").FillAsync($"{row} of {number}");
            await Page.Locator("#add").ClickAsync();
            await Expect(Page.Locator($"#row{row}")).ToHaveTextAsync($"{row} of {number}");
        }

        await Page.Locator("#count").ClickAsync();
        await Expect(Page.Locator("#clicks")).ToHaveTextAsync("1");
    }

    public override Task<BrowserTypeLaunchOptions?> LaunchOptionsAsync() =>
        Task.FromResult<BrowserTypeLaunchOptions?>(
            new() { ExecutablePath = Binaries.Chromium, Args = Binaries.Arguments }
        );
}
