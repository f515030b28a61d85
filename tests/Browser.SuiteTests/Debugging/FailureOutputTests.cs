using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

/// <summary>Tests that are broken on purpose, and must be understood from what their framework prints.</summary>
public sealed class FailureOutputTests : ChatRun
{
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(200);

    [Theory]
    [InlineData("chrome")]
    [InlineData("firefox")]
    public async Task The_output_alone_shows_each_cause(string name)
    {
        UseBrowser(Browsers.Named(name));
        Report("html");
        await using var site = await TestSite.StartAsync();

        await BreakAsync(site.Page("<button>Store</button>"), browser =>
            browser.Find("button=Save").WithTimeout(Brief).ClickAsync()
        );
        Printed
            .Should()
            .ContainAll("Nothing matched Find(\"button=Save\")", "Others of that kind have \"Store\"")
            .And.NotContain("In the browser");
        Printed.Should().Contain($"\nReport: {Results["report.html"]}\n");

        var api = site.Route(TypedResults.Json(new { error = "No stock" }, statusCode: 500).ExecuteAsync);
        await BreakAsync(
            site.Page(
                $"<p></p><script>fetch('{api}').then(r => r.text()).then(() => document.title = 'done')</script>"
            ),
            async browser =>
            {
                await Expect(browser).ToHaveTitleAsync("done");
                await Expect(browser.Find("p")).Within(Brief).ToHaveTextAsync("3 lamps");
            }
        );
        Printed.Should().Contain($"In the browser:\n  500 GET {api}\n    {{\"error\":\"No stock\"}}\n");

        var broken = site.Page(
            "<script>console.error('Oh', 1); function draw() { throw new Error('No cart') } draw()</script>"
        );
        await BreakAsync(broken, MissAsync);
        Printed.Should().Contain($"  Console error: Oh 1\n  Page error: Error: No cart\n    at draw ({broken}:1:");

        var refused = $"http://127.0.0.1:{Ports.Free()}/lib.js";
        var fallback = site.Route(TypedResults.Content("<p>", "text/html").ExecuteAsync, "/old.js");
        await BreakAsync(
            site.Page(
                $"<script src=/app.js></script><script src={refused}></script><script type=module src=/old.js></script>"
            ),
            MissAsync
        );
        Printed
            .Should()
            .ContainAll(
                $"A script did not load: 404 GET {site.Origin}/app.js\n",
                $"A script did not load: GET {refused} failed: ",
                $"A script did not load: GET {fallback} was answered with HTML"
            );
    }

    [Fact]
    public async Task A_hosted_apps_exception_is_shown_with_its_own_frames_and_has_a_lane_in_the_trace()
    {
        UseBrowser(Loopback.Chrome);
        Host(new() { ConfigureServices = services => services.AddSingleton<IStartupFilter, Throwing>() });
        Settings = Settings with
        {
            Trace = TraceMode.OnFailure,
            TraceOptions = new() { WriteTranscript = true },
        };

        await TestAsync("Orders", async test =>
        {
            var users = await test.StartUsersAsync("ann", "bob");
            await users["ann"].NavigateAsync("/");
            await users["ann"].ExecuteAsync("fetch('/orders').then(response => response.text())");
            await Expect(users.Find("#total")).Within(Brief).ToBeDisplayedAsync();
        });

        Printed.Should().MatchRegex(@"In the browser of ann:\n  500 GET \S+/orders\n").And.NotContain("browser of bob");
        Printed
            .Should()
            .MatchRegex(@"System.IO.IOException: The disk is full.\n +at SuiteTests.FailureOutputTests.Throwing");
        Printed.Should().NotContainAny("at Microsoft.", "at System.", "at Fluent.", "--- End of");
        Printed.Should().MatchRegex(@"\nTrace of ann, bob: .+\.html\n");
        Printed.Should().MatchRegex(@"\d s ! BlazorChat Error from ");
        Printed
            .Should()
            .MatchRegex(@"\d s ! bob +Find\(""#total""\).ToBeDisplayed\(\) \(\d+ ms\) at FailureOutputTests.cs:\d+");
    }

    [Fact]
    public async Task A_setting_fails_a_test_on_a_page_error_and_secrets_are_masked()
    {
        UseBrowser(Loopback.Chrome);
        Settings = Settings with { FailOnPageError = true };
        await using var site = await TestSite.StartAsync();
        var page = site.Page("<input oninput=\"throw new Error('Bad ' + value)\">");

        var quiet = await TestAsync("Quiet", test => test.Browser.NavigateAsync(page));
        var noisy = await TestAsync("Noisy", async test =>
        {
            var users = await test.StartUsersAsync("ann");
            await users.NavigateAsync(page);
            await users.Find("input").SetValueAsync(new Secret("hunter2"));
        });

        quiet.Error.Should().BeNull();
        noisy.Error.Should().BeOfType<PageErrorException>();
        Printed.Should().Contain("The page of ann threw an error that nothing caught: Error: Bad ********");
        Printed.Should().NotContain("hunter2");
    }

    [Fact]
    public async Task A_back_end_that_reports_no_page_errors_refuses_that_setting()
    {
        Settings = Settings with { FailOnPageError = true };

        var outcome = await TestAsync("Passes", Pass);

        outcome.Error!.Message.Should().Contain("failOnPageError is set, and cannot be kept");
    }

    [Fact]
    public async Task The_stack_has_the_users_frames_once_and_then_what_the_message_does_not_tell()
    {
        await TestAsync("Fails", async test =>
        {
            var users = await test.StartUsersAsync("ann");
            await users.EachAsync((_, _) => CheckOutAsync());
        });

        var frames = Printed.Split('\n').Where(line => line.StartsWith("   at ", StringComparison.Ordinal)).ToList();
        frames.Should().OnlyHaveUniqueItems().And.OnlyContain(frame => frame.Contains("SuiteTests."));
        frames[0].Should().Contain(nameof(CheckOutAsync));
        Printed.Should().Contain("No till.", Exactly.Once()).And.Contain("Caused by System.IO.IOException: No power.");
        Printed.Should().Contain("Page errors and requests are not reported over ");
    }

    [Theory]
    [InlineData(870, "870 ms")]
    [InlineData(4249, "4.2 s")]
    [InlineData(59_990, "1 min 0 s")]
    [InlineData(139_532, "2 min 20 s")]
    [InlineData(3_900_000, "1 h 5 min")]
    public void Times_are_in_a_persons_units(int milliseconds, string text) =>
        Durations.Describe(TimeSpan.FromMilliseconds(milliseconds)).Should().Be(text);

    private static Task MissAsync(IBrowser browser) => Expect(browser.Find("#cart")).Within(Brief).ToBeDisplayedAsync();

    private static async Task CheckOutAsync()
    {
        await Task.Yield();
        throw new InvalidOperationException("No till.", new IOException("No power."));
    }

    private async Task BreakAsync(string url, Func<IBrowser, Task> check)
    {
        var outcome = await TestAsync("Broken", async test =>
        {
            await test.Browser.NavigateAsync(url);
            await check(test.Browser);
        });
        outcome.State.Should().Be(TestState.Failed);
    }

    private sealed class Throwing : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => app.Run(AnswerAsync);

        private static async Task AnswerAsync(HttpContext http)
        {
            await Task.Yield();
            if (http.Request.Path == "/orders")
            {
                throw new IOException("The disk is full.");
            }
        }
    }
}
