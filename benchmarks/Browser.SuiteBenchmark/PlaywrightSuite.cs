using Microsoft.Playwright;
using Microsoft.Playwright.NUnit;
using NUnit.Framework.Interfaces;

namespace SuiteBenchmark;

/// <summary>The same tests on Playwright's own base class, as parallel as ours.</summary>
[Explicit]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public sealed class PlaywrightSuite : PageTest
{
    // The setting that turns our traces on, so that one variable does for both suites.
    private static readonly bool Traces = Environment.GetEnvironmentVariable("FLUENT_BROWSER_TRACE") == "onFailure";

    [SetUp]
    public async Task StartTracingAsync()
    {
        if (Traces)
        {
            await Context.Tracing.StartAsync(
                new()
                {
                    Screenshots = true,
                    Snapshots = true,
                    Sources = true,
                }
            );
        }
    }

    [TearDown]
    public async Task KeepTraceOfFailureAsync()
    {
        if (Traces)
        {
            var hasFailed = TestContext.CurrentContext.Result.Outcome.Status == TestStatus.Failed;
            await Context.Tracing.StopAsync(
                new() { Path = hasFailed ? $"{TestContext.CurrentContext.Test.ID}.zip" : null }
            );
        }
    }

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
