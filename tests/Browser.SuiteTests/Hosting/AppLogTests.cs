using System.Net;
using BlazorChat;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

/// <summary>Each test here runs several at once, and each of those makes the app throw with its own title.</summary>
public sealed class AppLogTests : ChatRun
{
    [Fact]
    public async Task A_hubs_exception_follows_the_failure_of_its_own_test_on_every_transport()
    {
        var app = Host(new() { ConfigureServices = services => services.AddSingleton<IChatHistory, FullHistory>() });
        string[] transports = ["WebSockets", "ServerSentEvents", "LongPolling"];

        await FailTogetherAsync(transports, async (test, transport) =>
        {
            await using var hub = new HubConnectionBuilder()
                .WithUrl(new Uri(app.AddressFor(test), "chat"), Enum.Parse<HttpTransportType>(transport))
                .Build();
            await hub.StartAsync();
            await hub.InvokeAsync("Join", "lobby");
            await Assert.ThrowsAsync<HubException>(() =>
                hub.InvokeAsync("Send", new ChatMessage("lobby", "ann", transport))
            );
        });

        EachShouldHaveOnlyItsOwn(transports, "Failed to invoke hub method 'Send'");
    }

    [Fact]
    public async Task A_circuits_exception_follows_the_failure_of_its_own_test_in_both_browsers()
    {
        UseBrowser(Loopback.Chrome);
        Host(new() { ConfigureServices = services => services.AddSingleton<IChatHistory, FullHistory>() });
        var users = new Dictionary<string, Capabilities?> { ["Chromium"] = null, ["Gecko"] = Capabilities.Firefox() };
        Settings = Settings with { Users = users, LogIn = LogInAsync, TestTimeout = Patience * 3 };
        string[] names = [.. users.Keys];

        await FailTogetherAsync(names, async (test, name) =>
        {
            var browser = (await test.StartUsersAsync(name))[name];
            await browser.NavigateAsync("/");

            // Blazor shows this element once a circuit has failed.
            await browser.ExecuteAsync(
                "document.body.insertAdjacentHTML('beforeend', '<p id=blazor-error-ui style=display:none>Failed')"
            );
            await browser.Find("#text").SetValueAsync(name);
            await browser.Find("button=Send").ClickAsync();
            await Expect(browser.Find("#blazor-error-ui")).ToBeDisplayedAsync();
        });

        EachShouldHaveOnlyItsOwn(names, "Unhandled exception in circuit");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task An_exception_that_only_Kestrel_sees_is_blamed_even_if_the_app_logs_nothing(int httpVersion)
    {
        var app = Host(
            new()
            {
                UseHttps = true,
                ConfigureServices = services =>
                    services
                        .AddSingleton<ILoggerFactory>(NullLoggerFactory.Instance)
                        .AddSingleton<IStartupFilter, ThrowingOnEachRequest>(),
            }
        );
        string[] paths = ["lamps", "desks"];

        await FailTogetherAsync(paths, async (test, path) =>
        {
            using var handler = new HttpClientHandler
            {
                ServerCertificateCustomValidationCallback = (_, _, _, _) => true,
            };
            using var client = new HttpClient(handler)
            {
                DefaultRequestVersion = new Version(httpVersion, httpVersion % 2),
            };
            using var response = await client.GetAsync(new Uri(app.AddressFor(test), path));
            (response.StatusCode, response.Version.Major)
                .Should()
                .Be((HttpStatusCode.InternalServerError, httpVersion));
        });

        EachShouldHaveOnlyItsOwn(paths, "An unhandled exception was thrown by the application");
    }

    [Fact]
    public async Task What_no_request_caused_is_an_error_of_the_run_and_is_masked()
    {
        var app = Host(new());

        await TestAsync("Bystander", test =>
        {
            var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger("Mailer");
            logger.Log(LogLevel.Error, default, "smtp://ann:hunter2@mail is down.", null, (text, _) => text);
            return Fail(test);
        });
        var run = await CompleteAsync();

        NotesOf("Bystander").Should().BeEmpty();
        run.Errors.Should()
            .ContainSingle()
            .Which.Error.Message.Should()
            .Be("Mailer: smtp://ann:********@mail is down.");
        AppLog.Should().Contain("[no test] Error from Mailer: smtp://ann:********@mail is down.");
    }

    /// <summary>All tests have started before any acts, and all have acted before any fails.</summary>
    private async Task FailTogetherAsync(string[] titles, Func<RunningTest, string, Task> act)
    {
        var started = new Nito.AsyncEx.AsyncCountdownEvent(titles.Length);
        var acted = new Nito.AsyncEx.AsyncCountdownEvent(titles.Length);
        var outcomes = await Task.WhenAll(titles.Select(title => TestAsync(title, test => RunAsync(test, title))));
        outcomes.Select(outcome => outcome.Error?.Message).Should().AllBe("Out of stock.");

        async Task RunAsync(RunningTest test, string title)
        {
            started.Signal();
            await started.WaitAsync(test.CancellationToken);
            await act(test, title);
            acted.Signal();
            await acted.WaitAsync(test.CancellationToken);
            await Fail(test);
        }
    }

    private void EachShouldHaveOnlyItsOwn(string[] titles, string logged)
    {
        foreach (var title in titles)
        {
            var others = titles.Except([title]).Select(other => $"No room for {other}.");
            NotesOf(title).Should().Contain($"No room for {title}.").And.NotContainAny(others);
            NotesOf(title).Should().Contain(logged, Exactly.Once());
        }
    }

    private sealed class FullHistory : IChatHistory
    {
        public void Add(ChatMessage message) => throw new IOException($"No room for {message.Text}.");

        public IReadOnlyList<ChatMessage> Of(string room) => [];
    }

    private sealed class ThrowingOnEachRequest : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app => app.Run(context => throw new IOException($"No room for {context.Request.Path.Value![1..]}."));
    }
}
