using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class ReportPageTests : MockedRun
{
    private const string Markup = "</pre><img src=x onerror=document.title='run'><script>document.title='run'</script>";

    [Theory]
    [InlineData("chrome")]
    [InlineData("firefox")]
    public async Task It_opens_from_a_file_with_failures_first_a_filter_screenshots_and_traces(string name)
    {
        Report("html");
        Settings = Settings with { Trace = TraceMode.OnFailure };
        await RunEachOutcomeAsync();
        await TestAsync(Markup, _ => throw new IOException(Markup));
        await CompleteAsync();

        await using var browser = await OpenAsync(name);
        var shown = browser.FindAll(".test:not([hidden]) .title");

        (await shown.GetTextsAsync()).Should().Equal("Fails", Markup, "Flaky", "Passes", "Skips");
        (await browser.GetTitleAsync()).Should().Be("Shop.Tests");
        (await browser.Find("#totals").GetTextAsync()).Should().StartWith("2 passing (1 flaky), 2 failing, 1 pending");
        (await browser.ExecuteAsync<int[]>("[...document.images].map(image => image.naturalWidth)"))
            .Should()
            .Equal(Enumerable.Repeat(1, 7));

        await browser.Find("#search").SetValueAsync("OUT stock");
        (await shown.GetTextsAsync()).Should().Equal("Fails", "Flaky");
        await browser.Find("#state").SelectByTextAsync("Failing");
        (await shown.GetTextsAsync()).Should().Equal("Fails");

        await browser.Find("=Trace").ClickAsync();
        await Expect(browser.Find("#title")).ToHaveTextAsync("SuiteTests.MockedRun.Fails, attempt 2");
        await Expect(browser.Find("#verdict")).ToHaveTextAsync("Test failed");
        await Expect(browser.Find("#details h2")).ToHaveTextAsync("InvalidOperationException: Out of stock.");
        (await browser.Find("#details mark").GetTextAsync()).Should().Contain("throw new InvalidOperationException(");

        await browser.BackAsync();
        await Expect(shown).ToHaveTextsAsync(["Fails"]);
        await Expect(browser.Find("#search")).ToHaveValueAsync("OUT stock");

        await browser.Find("button=Collapse all").ClickAsync();
        await Expect(browser.FindAll(".test[open]:not([hidden])")).ToHaveCountAsync(0);
        var passing = Run.Report.Tests.Single(test => test.Title == "Passes");
        await browser.ExecuteAsync($"location.hash = 'test={passing.Uid}'");
        await Expect(browser.Find(".linked[open] .title")).ToHaveTextAsync("Passes");
    }

    [Theory]
    [InlineData("chrome")]
    [InlineData("firefox")]
    public async Task A_mismatch_shows_its_three_pictures_and_its_step_and_an_error_stays_with_its_test(string name)
    {
        Report("html");
        Settings = Settings with
        {
            Capabilities = Loopback.Chrome,
            Options = new() { BaselineFolder = Results.Folder },
        };
        await TestAsync("Looks right", async test =>
        {
            await test.Browser.NavigateAsync("data:text/html,<p style=width:90px>Lamp");
            await test.Browser.Find("p").ScreenshotAsync(new() { Path = Results["card.png"] });
            await test.Browser.ExecuteAsync("document.querySelector('p').append('s')");
            await Expect(test.Browser.Find("p")).Within(Moment).ToMatchScreenshotAsync("card.png");
        });
        await TestAsync("Has a bad picture", test =>
        {
            Run.Journal.Record(
                new ErrorRaised(Run.Report.Tests[^1].LastAttempt, "The screenshot", new IOException("No."))
            );
            return Task.CompletedTask;
        });
        await CompleteAsync();

        await using var browser = await OpenAsync(name);

        await Expect(browser.FindAll("figcaption"))
            .ToHaveTextsAsync([
                "Screenshot",
                "Baseline: card.png",
                "Actual: card.png",
                "Difference: card.png",
                "Failure",
            ]);
        await Expect(browser.Find(".failed")).ToHaveTextAsync("Find(\"p\").ToMatchScreenshot(\"card.png\") failed");
        await Expect(browser.FindAll(".outside")).ToHaveCountAsync(0);
        await browser.Find("figure button").PressAsync("Enter");
        await Expect(browser.Find("dialog img")).ToBeDisplayedAsync();
        await browser.PressAsync("Escape");
        await browser.Find("#search").SetValueAsync("screenshot failed: no.");
        await Expect(browser.FindAll(".test:not([hidden]) .title")).ToHaveTextsAsync(["Has a bad picture"]);
    }

    private async Task<IBrowser> OpenAsync(string name)
    {
        var browser = await Browsers.StartAsync(name);
        await browser.NavigateAsync(new Uri(Results["report.html"]).AbsoluteUri);
        return browser;
    }
}
