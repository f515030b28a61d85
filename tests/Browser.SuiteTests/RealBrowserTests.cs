using System.Text.RegularExpressions;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class RealBrowserTests : MockedRun
{
    [Fact]
    public async Task Tests_share_a_process_but_no_cookies_and_a_crashed_one_is_replaced()
    {
        using var chromium = WatchedBrowser.Chromium();
        Settings = Settings with { Capabilities = chromium.Capabilities, Options = new(), Trace = TraceMode.OnFailure };
        await using var site = await TestSite.StartAsync();
        var (page, launches) = (site.Page("<p>Shop"), new List<int>());

        (await TestAsync("First", VisitAsync)).Error.Should().BeNull();
        var crash = await TestAsync("Crashes", async test =>
        {
            await VisitAsync(test);
            chromium.Kill();
            await Hang(test);
        });
        (await TestAsync("Third", VisitAsync)).Error.Should().BeNull();
        var run = await CompleteAsync();

        crash.Error.Should().BeOfType<SessionClosedException>();
        launches.Should().Equal(1, 1, 2);
        chromium.ProcessIds.Where(ProcessTree.IsRunning).Should().BeEmpty();
        Directory
            .GetFiles(Results["traces"])
            .Should()
            .Equal(run.Tests.Single(test => test.Title == "Crashes").Attempts[0].Attachments.Select(file => file.Path));

        async Task VisitAsync(RunningTest test)
        {
            await test.Browser.NavigateAsync(page);
            (
                await test.Browser.ExecuteAsync<string>(
                    "const before = document.cookie; document.cookie = 'seen=1'; return before"
                )
            )
                .Should()
                .BeEmpty();
            launches.Add(chromium.ProcessIds.Count);
        }
    }

    [Fact]
    public async Task The_html_report_opens_from_a_file_with_failures_first_a_filter_screenshots_and_traces()
    {
        const string Markup = "</pre><img src=x onerror=document.title='run'><script>document.title='run'</script>";
        Report("html");
        Settings = Settings with { Trace = TraceMode.OnFailure };
        await RunEachOutcomeAsync();
        await TestAsync(Markup, _ => throw new IOException(Markup));
        await CompleteAsync();

        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        await browser.NavigateAsync(new Uri(Results["report.html"]).AbsoluteUri);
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
        await Expect(browser.Find("body")).ToHaveTextAsync(new Regex("Screenshot"));
        (await browser.GetUrlAsync()).Should().Contain("/traces/");
    }
}
