using System.Threading.Channels;
using Fluent.Browser.Client;
using Fluent.Browser.Engine;
using Fluent.Browser.Playwright;
using Fluent.Browser.Port;
using Fluent.Browser.Primitives;
using Fluent.Browser.Starting;

namespace SmokeTests;

/// <summary>The internal places where features plug in, in real browsers.</summary>
public sealed class SeamTests
{
    public SeamTests() => Offline.Enforce();

    [Fact]
    public async Task An_observer_hears_each_stage_of_an_action()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        await browser.NavigateAsync(site.Page("<button disabled>Go</button>"));
        var observer = new Observer();
        BrowserTarget.Of(browser).Session.Context.Engine.Observers.Add(observer);

        var click = browser.Find("button").WithTimeout(TimeSpan.FromMinutes(1)).ClickAsync();
        await observer.Blocked.Task;
        await browser.ExecuteAsync("document.querySelector('button').disabled = false");
        await click;

        observer
            .Heard.Distinct()
            .Should()
            .Equal(
                "is disabled: it has the disabled attribute",
                "Find(\"button\") resolved",
                "3 steps sent",
                "landed True"
            );
    }

    [Theory]
    [InlineData("devtools")]
    [InlineData("firefox")]
    [InlineData("playwright")]
    public async Task A_channel_reaches_the_client_from_present_and_future_frames(string backEnd)
    {
        await using var site = await TestSite.StartAsync();
        var options = backEnd == "playwright" ? new RemoteOptions().UsePlaywright() : null;
        await using var browser = await Remote.StartAsync(
            backEnd == "firefox" ? Capabilities.Firefox() : Loopback.Chrome,
            options
        );
        await browser.NavigateAsync(site.Page("<title>Present</title>"));
        var messages = Channel.CreateUnbounded<(IFrame Frame, string Text)>();
        var channels = BrowserTarget.Of(browser).Session.Driver.Require<IPageChannels>("hear pages");
        await channels.OpenChannelAsync("tell", (frame, text) => messages.Writer.TryWrite((frame, text)), default);

        await browser.ExecuteAsync("void tell('é \"1\"')");
        (await NextAsync()).Should().Be("é \"1\" from Present");
        await browser.NavigateAsync(
            site.Page(
                "<iframe "
                    + $"src='{TestSite.CrossSite(site.Page("<title>Inner</title><script>tell('2')</script>"))}'>"
                    + "</iframe>"
            )
        );
        (await NextAsync()).Should().Be("2 from Inner");

        async Task<string> NextAsync()
        {
            var (frame, text) = await messages.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
            return $"{text} from {await frame.EvaluateAsync("document.title", default)}";
        }
    }

    [Fact]
    public async Task A_context_can_be_opened_before_its_client_exists()
    {
        var options = new RemoteOptions();
        var spare = await SessionClient.OpenAsync(options, Start, isJoined: false, default);
        var later = options with
        {
            Factory = ClientFactory.Default.WithSetup(browser => browser.ExecuteAsync("document.title = 'Adopted'")),
        };

        await using var browser = await SessionClient.AdoptAsync(spare, later, Start);

        (browser.SessionId, await browser.GetTitleAsync()).Should().Be((spare.Driver.SessionId, "Adopted"));

        Task<IDriver> Start(Fluent.Browser.Drivers.DriverHost host, CancellationToken token) =>
            BackEnds.StartAsync(Loopback.Chrome, options, host, token);
    }

    [Fact]
    public async Task A_command_that_is_done_in_spite_of_a_cancellation_gives_its_result()
    {
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        using var cancel = new CancellationTokenSource();
        var target = BrowserTarget.Of(browser);
        var answer = new TaskCompletionSource<object?>();

        var running = target.Client.Pipeline.RunAsync(
            "Add",
            target,
            [],
            (_, token) =>
            {
                // Callbacks run newest first, so the pipeline hears of the cancellation before this answers.
                token.Register(() => answer.SetResult("added"));
                return answer.Task;
            },
            CommandTraits.NeedsAnAnswer,
            cancel.Token
        );
        await cancel.CancelAsync();

        (await running).Should().Be("added");
    }

    private sealed class Observer : IAttemptObserver
    {
        public List<string> Heard { get; } = [];

        public TaskCompletionSource Blocked { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void OnResolved(Attempt attempt, Answer answer) => Heard.Add($"{attempt.Query} resolved");

        public void OnObstacle(Attempt attempt, Obstacle obstacle)
        {
            Heard.Add(obstacle.Reason);
            Blocked.TrySetResult();
        }

        public void OnInputSent(Attempt attempt, IReadOnlyList<InputStep> steps) =>
            Heard.Add($"{steps.Count} steps sent");

        public void OnVerdict(Attempt attempt, bool landed) => Heard.Add($"landed {landed}");
    }
}
