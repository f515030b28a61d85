namespace ConformanceTests.Client;

public sealed class SessionTests : Conformance
{
    [Fact]
    public void A_session_says_what_it_is()
    {
        Browser.SessionId.Should().NotBeNullOrEmpty();
        Browser.Protocol.Should().NotBe(AutomationProtocol.Auto);
        Browser.Capabilities.BrowserName.Should().NotBeNullOrEmpty();
    }

    [Fact]
    public async Task The_factory_reaches_every_session_and_sessions_share_nothing_else()
    {
        var page = new Uri(Site.Page("<p>app"));
        var factory = ClientFactory
            .Default.WithCommand("who", (IBrowser self) =>
                self.ExecuteAsync<string>("`${document.cookie}|${localStorage.user ?? ''}`")
            )
            .WithOverwrite("who", async (call, next) => $"<{await next(call)}>")
            .WithSetup(self => self.NavigateAsync(page.AbsolutePath));
        await using var first = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                Factory = factory,
                BaseUrl = page,
            }
        );
        await using var second = await first.NewSessionAsync();
        await first.ExecuteAsync("document.cookie = 'user=ann'; localStorage.user = 'ann';");
        first.AddCommand("mine", (IBrowser _) => Task.CompletedTask);

        (await first.CallAsync<string>("who")).Should().Be("<user=ann|ann>");
        await Fails<UnsupportedCommandException>(() => second.CallAsync("mine"));
        await first.DisposeAsync();
        (await second.CallAsync<string>("who")).Should().Be("<|>");
    }

    [Fact]
    public async Task A_failed_setup_closes_its_session()
    {
        IBrowser? started = null;
        var factory = ClientFactory.Default.WithSetup(self =>
            throw new InvalidDataException((started = self).SessionId)
        );

        await Fails<InvalidDataException>(() => Remote.StartAsync(Capabilities, Options with { Factory = factory }));
        await Fails<SessionClosedException>(() => started!.GetTitleAsync());
    }

    [Fact]
    public async Task Disposing_ends_pending_and_later_commands()
    {
        Browser.AddCommand("hang", (IBrowser _) => new TaskCompletionSource().Task);
        Task[] pending = [Browser.Find("i").WithTimeout(Endless).WaitForExistAsync(), Browser.CallAsync("hang")];
        await Browser.DisposeAsync();

        foreach (var command in pending.Append(Browser.GetTitleAsync()))
        {
            await Fails<SessionClosedException>(() => command, "disposed");
        }
    }

    [Fact]
    public async Task A_cancelled_wait_leaves_the_session_usable()
    {
        await Show("<title>Still here</title>");
        using var source = new CancellationTokenSource(Brief);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Browser.Find("i").WithTimeout(Endless).ClickAsync(cancellationToken: source.Token)
        );
        (await Browser.GetTitleAsync()).Should().Be("Still here");
    }

    [Fact]
    public async Task An_action_that_waits_does_not_hold_up_the_action_that_frees_it()
    {
        await Show(
            "<button id=open onclick='save.hidden = false'>Open</button>"
                + "<button id=save hidden onclick='document.title = `saved`'>Save</button>"
        );
        var saving = Browser.Find("#save").WithTimeout(Endless).ClickAsync();
        await Browser.Find("#open").ClickAsync();
        await saving;

        (await Browser.GetTitleAsync()).Should().Be("saved");
    }

    [Fact]
    public async Task Concurrent_actions_take_turns()
    {
        await Show(string.Concat(Enumerable.Repeat("<input>", 8)));
        var fields = Enumerable.Range(0, 8).Select(index => Browser.FindAll("input")[index]).ToList();
        await Task.WhenAll(fields.Select((field, index) => field.TypeAsync($"text {index}")));

        (await Task.WhenAll(fields.Select(field => field.GetValueAsync())))
            .Should()
            .Equal(Enumerable.Range(0, 8).Select(index => $"text {index}"));
    }

    [Fact]
    public async Task A_caller_that_blocks_its_synchronization_context_does_not_deadlock()
    {
        await Show("<b>bold</b>");
        var text = await Task.Factory.StartNew(
            () =>
            {
                SynchronizationContext.SetSynchronizationContext(new NeverRuns());
                var element = Browser.Find("b").GetAwaiter().GetResult();
                element.ClickAsync().GetAwaiter().GetResult();
                return element.GetTextAsync().GetAwaiter().GetResult();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        text.Should().Be("bold");
    }

    private sealed class NeverRuns : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) { }
    }
}
