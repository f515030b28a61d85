using System.Net;
using BlazorChat;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class HostedAppTests : ChatRun
{
    [Theory]
    [InlineData("Development")]
    [InlineData("Production")]
    public async Task It_serves_pages_and_assets_on_loopback_whatever_the_apps_own_addresses_are(string environment)
    {
        await using var taken = await TestSite.StartAsync();
        var app = Host(
            new()
            {
                ConfigureWebHost = builder =>
                    builder
                        .UseEnvironment(environment)
                        .UseSetting("urls", taken.Origin)
                        .UseSetting("https_port", "1")
                        .UseSetting("AllowedHosts", "chat.example")
                        .UseSetting("Kestrel:Endpoints:Secure:Url", "https://127.0.0.1:1")
                        .UseSetting("Kestrel:Endpoints:Secure:Certificate:Path", "missing.pfx")
                        .ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 1, port => port.UseHttps())),
            }
        );

        var outcome = await TestAsync("Reads", async test =>
        {
            using var client = new HttpClient { BaseAddress = app.AddressFor(test) };
            (await client.GetStringAsync("login")).Should().Contain("<h1>Log in</h1>");
            (await client.GetStringAsync("app.css")).Should().Contain("max-width");
            (await client.GetStringAsync("_framework/blazor.web.js")).Should().Contain("Blazor");
        });
        await CompleteAsync();

        outcome.Error.Should().BeNull();
        AppLog.Should().NotContain("Reads", "the test caused no warning");
    }

    [Theory]
    [InlineData(AutomationProtocol.Auto, "chrome")]
    [InlineData(AutomationProtocol.Bidi, "firefox")]
    public async Task Https_needs_no_certificate_and_no_capabilities(AutomationProtocol protocol, string browser)
    {
        UseBrowser(protocol == AutomationProtocol.Auto ? Loopback.Chrome : null, protocol);
        Host(new() { UseHttps = true });

        var outcome = await TestAsync("Opens", async test =>
        {
            await test.Browser.NavigateAsync("login");
            await Expect(test.Browser.Find("h1")).ToHaveTextAsync("Log in");
            (await test.Browser.GetUrlAsync()).Should().StartWith("https://127.0.0.1:");
            test.Browser.Capabilities.BrowserName.Should().Be(browser);
        });

        outcome.Error.Should().BeNull();
    }

    [Fact]
    public async Task Tests_share_one_app_whose_services_they_replace_and_reach()
    {
        var history = new ChatHistory();
        var app = Host(new() { ConfigureServices = services => services.AddSingleton<IChatHistory>(history) });
        var seen = new List<(IServiceProvider Services, IChatHistory History)>();

        await TestAsync("First", Look);
        await TestAsync("Second", Look);
        await CompleteAsync();

        seen.Should().HaveCount(2).And.AllSatisfy(each => each.Should().Be((seen[0].Services, history)));
        app.Invoking(ended => ended.Services).Should().Throw<InvalidOperationException>().WithMessage("*not running*");

        Task Look(RunningTest test)
        {
            seen.Add((app.Services, app.Services.GetRequiredService<IChatHistory>()));
            return Task.CompletedTask;
        }
    }

    [Fact]
    public async Task A_base_url_of_the_users_stays_with_a_warning()
    {
        Host(new());
        Settings = Settings with { Options = Settings.Options with { BaseUrl = new Uri("http://127.0.0.1:1/") } };

        await TestAsync("Elsewhere", Pass);

        NotesOf("Elsewhere").Should().Contain("lead to http://127.0.0.1:1/ and not to the app");
    }

    [Theory]
    [InlineData("building")]
    [InlineData("starting")]
    public async Task An_app_that_fails_to_start_stops_the_run_once_with_the_cause(string stage)
    {
        Host(
            new()
            {
                ConfigureServices = services =>
                    _ = stage == "building" ? throw NoDatabase() : services.AddSingleton<IStartupFilter, Failing>(),
            }
        );
        Settings = Settings with { Retries = 2 };

        TestOutcome[] outcomes = [await TestAsync("First", Pass), await TestAsync("Second", Pass)];
        var run = await CompleteAsync();

        outcomes
            .Select(outcome => outcome.Error!.Message)
            .Should()
            .AllSatisfy(message => message.Should().Contain("The app BlazorChat did not start. No database."));
        run.Tests.Select(test => test.Attempts.Count).Should().Equal(1, 1);
        run.Errors.Should().ContainSingle();
        Driver.Requests.Should().BeEmpty();
    }

    [Fact]
    public async Task An_app_that_stops_by_itself_stops_the_run()
    {
        var app = Host(new());

        await TestAsync("First", _ =>
        {
            app.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();
            return Task.CompletedTask;
        });
        var second = await TestAsync("Second", Pass);

        second.Error!.Message.Should().StartWith("The run was stopped. The app BlazorChat stopped while tests were");
    }

    [Fact]
    public async Task The_samples_tests_pass_with_a_log_in_from_Chromium_in_Firefox()
    {
        var tests = $"samples/BlazorChat/BlazorChat.Tests/bin/{Programs.Configuration}/net10.0/BlazorChat.Tests.dll";

        var (exitCode, output) = await Programs
            .Start(
                "dotnet",
                [tests, "--results-directory", Results["framework"]],
                ("FLUENT_BROWSER_RESULTS_DIR", Results["sample"]),
                ("FLUENT_BROWSER_CAPABILITIES", Loopback.Chrome.ToJson().ToJsonString()),
                ("FLUENT_BROWSER_USERS", """{"ann":{"browserName":"firefox"}}"""),
                ("FLUENT_BROWSER_WAIT_TIMEOUT", $"{Patience.TotalSeconds}s")
            )
            .EndAsync();

        exitCode.Should().Be(0, output);
        JsonFiles
            .Read(Results["sample/report.json"])
            .Tests()
            .Select(entry => $"{entry.Test["state"]}")
            .Should()
            .Equal("pass", "pass");
    }

    private static IOException NoDatabase() => new("No database.");

    private sealed class Failing : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => throw NoDatabase();
    }
}
