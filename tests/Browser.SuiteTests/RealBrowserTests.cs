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
}
