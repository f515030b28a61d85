namespace ConformanceTests.Network;

public sealed class OutageTests : Conformance
{
    private static readonly string Echo = Site.Echo();

    private static readonly string Stream = Site.Route(async http =>
    {
        http.Response.ContentType = "text/event-stream";
        http.Response.Headers.CacheControl = "no-store";
        await http.Response.WriteAsync($"retry: 100\ndata: {new string('.', 2000)}\n\n");
        await Task.Delay(Timeout.Infinite, http.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    });

    private static readonly string Connected = Site.Page(
        $$"""
        <p id=socket></p><p id=events></p><p id=stream></p><script>
        (function connect() {
          ws = new WebSocket('{{Echo}}');
          ws.onopen = () => socket.textContent = 'open';
          ws.onclose = e => { socket.textContent = `closed ${e.code}`; setTimeout(connect, 100); };
        })();
        const source = new EventSource('{{Stream}}?events');
        source.onmessage = () => events.textContent = 'open';
        source.onerror = () => events.textContent = 'closed';
        fetch('{{Stream}}?fetch').then(r => { stream.textContent = 'open'; return r.text(); }).catch(() => stream.textContent = 'closed');
        </script>
        """
    );

    [Theory]
    [InlineData("a relay")]
    [InlineData("the page")]
    public Task Offline_cuts_one_users_open_connections_until_they_return(string cutBy) =>
        Needs(Ability.Offline, async () =>
        {
            // A proxy that the browser's own settings choose leaves no room for the relay.
            var capabilities =
                cutBy == "the page" ? Capabilities.WithArguments("--proxy-bypass-list=example.test") : Capabilities;
            await using var ann = await Remote.StartAsync(
                capabilities,
                Options with
                {
                    CutConnectionsWhenOffline = true,
                }
            );
            await Task.WhenAll(ann.NavigateAsync(Connected), Browser.NavigateAsync(Connected));
            await Shows(ann, "open", "open", "open");

            await ann.ThrottleNetworkAsync(NetworkConditions.Offline);
            await Shows(ann, "closed 1006", "closed", "closed");
            (
                await ann.ExecuteAsync<string>(
                    "fetch('/', { cache: 'no-store' }).then(() => 'fetched', () => `failed ${navigator.onLine}`)"
                )
            )
                .Should()
                .Be("failed false");
            await Shows(Browser, "open", "open", "open");

            await ann.ThrottleNetworkAsync(NetworkConditions.Online);
            await ann.Find("#socket=open").WaitForExistAsync();
        });

    [Fact]
    public Task Without_cutting_offline_fails_new_requests_and_says_that_open_ones_stay() =>
        Needs(Ability.Offline, async () =>
        {
            using var logger = new RecordingLogger();
            await using var browser = await Remote.StartAsync(Capabilities, Options with { LoggerFactory = logger });
            await browser.NavigateAsync(Site.Page("<p>app"));
            await browser.ThrottleNetworkAsync(NetworkConditions.Offline);

            (
                await browser.ExecuteAsync<string>(
                    "fetch(location, { cache: 'no-store' }).then(() => 'fetched', () => 'failed')"
                )
            )
                .Should()
                .Be("failed");
            logger
                .Lines.Should()
                .Contain(line => line.StartsWith("Warning") && line.Contains("CutConnectionsWhenOffline"));
        });

    [Fact]
    public Task Latency_delays_a_request() => Needs(Ability.SlowNetwork, async () =>
        {
            await Show("<p>app");
            await Browser.ThrottleNetworkAsync(new() { Latency = Endless });
            (
                await Eval<string>(
                    "Promise.race([fetch(location, { cache: 'no-store' }).then(() => 'fetched'), "
                        + "new Promise(done => setTimeout(done, 300, 'waiting'))])"
                )
            )
                .Should()
                .Be("waiting");
        });

    [Theory]
    [InlineData(600, null)]
    [InlineData(0, 1000)]
    public Task A_relay_slows_an_open_WebSocket(int latency, int? bytesPerSecond) =>
        Needs(Ability.SlowWebSockets, async () =>
        {
            await using var browser = await Remote.StartAsync(
                Capabilities,
                Options with
                {
                    CutConnectionsWhenOffline = true,
                }
            );
            await browser.NavigateAsync(Connected);
            await Shows(browser, "open", "open", "open");
            await browser.ThrottleNetworkAsync(
                new() { Latency = TimeSpan.FromMilliseconds(latency), DownloadBytesPerSecond = bytesPerSecond }
            );

            // A lower bound, which no slow machine can break.
            (
                await browser.ExecuteAsync<double>(
                    "new Promise(done => { const start = performance.now(); "
                        + "ws.onmessage = () => done(performance.now() - start); ws.send('x'.repeat(600)); })"
                )
            )
                .Should()
                .BeGreaterThan(590);
        });

    [Fact]
    public Task WebSocket_messages_are_events() => Needs(Ability.WebSocketEvents, async () =>
        {
            var frame = await Browser.WaitForEventAsync<WebSocketFrame>(
                () => Show($"<script>const ws = new WebSocket('{Echo}'); ws.onopen = () => ws.send('ping')</script>"),
                seen => !seen.IsSent
            );
            (frame.Url, frame.Text).Should().Be((Echo, "ping"));
        });

    [Fact]
    public Task A_listener_added_on_a_busy_page_hears_the_next_page_from_its_start() =>
        Needs(Ability.WebSocketEvents, async () =>
        {
            var next = Site.Page(
                $"<script>const ws = new WebSocket('{Echo}'); ws.onopen = () => ws.send('ping')</script>"
            );

            // Only a session's first listener races with the navigation, and it does not always lose.
            for (var round = 0; round < 6; round++)
            {
                await using var browser = await Browser.NewSessionAsync();
                await browser.ExecuteAsync(
                    "setTimeout(() => { for (const start = Date.now(); Date.now() - start < 300;); })"
                );

                var frame = await browser.WaitForEventAsync<WebSocketFrame>(
                    () => browser.NavigateAsync(next),
                    seen => !seen.IsSent
                );
                (frame.Url, frame.Text).Should().Be((Echo, "ping"));
            }
        });

    private static async Task Shows(IBrowser browser, params string[] expected)
    {
        IReadOnlyList<string> seen = [];
        await browser
            .WaitUntilAsync(async () => (seen = await browser.FindAll("p").GetTextsAsync()).SequenceEqual(expected))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        seen.Should().Equal(expected);
    }
}
