namespace FaultTests;

/// <summary>
/// Something dies just before the nth message of a typical test, which covers its start, its commands, a wait and its
/// disposal.
/// </summary>
public sealed class DeathTests : Fault
{
    private const string Page =
        "<input><button onclick=\"setTimeout(() => this.after(Object.assign(document.createElement('p'), "
        + "{ textContent: 'done' })), 50)\">Go</button>";

    // Each go starts a browser, so what shares the browser's way of failing is tried at fewer points.
    private const int Sparse = 4;

    private int _felt;

    [Theory]
    [MemberData(nameof(Protocols))]
    public Task The_browser_dies_at_every_message(AutomationProtocol protocol) =>
        AtMessagesAsync(protocol, every: 1, browser => browser.Kill());

    [Theory]
    [MemberData(nameof(Protocols))]
    public Task The_tab_dies(AutomationProtocol protocol) => AtMessagesAsync(protocol, Sparse, browser =>
        {
            foreach (
                var id in ProcessTree
                    .DescendantsOf(browser.ProcessIds[^1])
                    .Where(id =>
                        ProcessTree.CommandOf(id) is var command
                        && (command.Contains("--type=renderer") || command.EndsWith(" tab ", StringComparison.Ordinal))
                    )
            )
            {
                ProcessTree.Kill(id);
            }
        });

    [Fact]
    public Task The_driver_dies() =>
        AtMessagesAsync(AutomationProtocol.WebDriver, Sparse, _ =>
            ProcessTree.Kill(
                ProcessTree
                    .DescendantsOf(Environment.ProcessId)
                    .Single(id => ProcessTree.CommandOf(id).Contains("chromedriver --port"))
            )
        );

    [Theory]
    [InlineData(AutomationProtocol.WebDriver)]
    [InlineData(AutomationProtocol.Bidi)]
    public async Task The_connection_dies(AutomationProtocol protocol)
    {
        await using var server = await Counterpart.StartChromeDriverAsync();
        await ForEachMessageAsync(Sparse, async nth =>
        {
            using var wire = new Wire(server.Address);
            return await RunAsync(
                Loopback.Chrome.WithArguments("--no-sandbox"),
                OptionsFor(protocol) with
                {
                    Server = wire.Address,
                    RequestRetries = 1,
                },
                nth,
                wire.Dispose
            );
        });
    }

    /// <param name="run">Tells whether the test came as far as that message.</param>
    private async Task ForEachMessageAsync(int every, Func<int, Task<bool>> run)
    {
        var nth = 1;
        while (await run(nth))
        {
            nth += every;
        }

        _felt.Should().BeGreaterThan(1, "strikes must be felt");
    }

    private Task AtMessagesAsync(AutomationProtocol protocol, int every, Action<WatchedBrowser> kill) =>
        ForEachMessageAsync(every, async nth =>
        {
            using var browser = BrowserFor(protocol);

            // A driver starts its browser in answer to the first message.
            var wasReached = await RunAsync(browser.Capabilities, OptionsFor(protocol), nth, () =>
                browser.ProcessIds.Take(1).ToList().ForEach(_ => kill(browser))
            );
            await BecomesEmptyAsync(() => browser.Leftovers);
            return wasReached;
        });

    private async Task<bool> RunAsync(Capabilities capabilities, RemoteOptions options, int nth, Action strike)
    {
        var sent = 0;
        using var log = new RecordingLogger(line =>
        {
            if (line.StartsWith("Trace: Sending", StringComparison.Ordinal) && Interlocked.Increment(ref sent) == nth)
            {
                strike();
            }
        });
        IBrowser? browser = null;
        var error = await EndsAsync(
            async () =>
            {
                browser = await Remote.StartAsync(capabilities, options with { LoggerFactory = log });
                await browser.SetTimeoutsAsync(new() { PageLoad = Endless, Script = Endless });
                await browser.NavigateAsync(Site.Page(Page));
                await browser.Find("input").SetValueAsync("text");
                await browser.Find("button").ClickAsync();
                (await browser.Find("p").GetTextAsync()).Should().Be("done");
            },
            $"a test struck at message {nth}"
        );

        (
            await EndsAsync(
                () => browser?.DisposeAsync().AsTask() ?? Task.CompletedTask,
                $"disposing after message {nth}"
            )
        )
            .Should()
            .BeNull();
        (error is null || (error is BrowserException && sent >= nth))
            .Should()
            .BeTrue("a strike at message {0} must end in one of our exceptions, and not in {1}", nth, error);
        _felt += error is null ? 0 : 1;
        return sent >= nth;
    }
}
