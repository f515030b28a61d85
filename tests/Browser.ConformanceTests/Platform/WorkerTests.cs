namespace ConformanceTests.Platform;

public sealed class WorkerTests : Conformance
{
    // Each kind of worker evaluates what the page sends it, and answers with the result.
    private static readonly string Evaluator = Script(
        """
        const answer = async ({ data, ports }) => ports[0].postMessage(await eval(data));
        onmessage = answer;
        onconnect = event => event.ports[0].onmessage = answer;
        """
    );

    private static readonly string HeaderEcho = Site.Route(http =>
        http.Response.WriteAsync($"[{http.Request.Headers["X-Team"]}]")
    );

    public static TheoryData<string> Kinds => ["dedicated", "shared", "service"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_worker_runs(string kind)
    {
        await StartWorker(kind);
        (await InWorker("`${6 * 7}`")).Should().Be("42");
    }

    [Fact]
    public async Task A_worker_starts_another_and_a_worklet_loads()
    {
        await StartWorker("dedicated");
        var inner = Script("postMessage('inner')");
        (await InWorker($"new Promise(done => new Worker('{inner}').onmessage = e => done(e.data))"))
            .Should()
            .Be("inner");

        var worklet = Script("registerProcessor('quiet', class extends AudioWorkletProcessor { process() {} })");
        (
            await Eval<string>(
                $"new OfflineAudioContext(1, 128, 44100).audioWorklet.addModule('{worklet}').then(() => 'loaded')"
            )
        )
            .Should()
            .Be("loaded");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task A_mock_and_a_header_reach_a_running_worker(string kind) => Needs(Ability.Interception, async () =>
        {
            await StartWorker(kind);
            await InWorker("'running'");
            await MockAndAddHeader();
            await ExpectMockAndHeader();
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task A_mock_and_a_header_reach_a_new_worker(string kind) => Needs(Ability.Interception, async () =>
        {
            await MockAndAddHeader();
            await StartWorker(kind);
            await ExpectMockAndHeader();
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task One_users_mock_leaves_the_workers_of_another_alone(string kind) =>
        Needs(Ability.Interception, async () =>
        {
            await using var other = await Browser.NewSessionAsync();
            (await other.MockAsync(HeaderEcho)).Respond(MockResponse.Text("the other's"));
            await Browser.MockAsync("**/unrelated");
            await StartWorker(kind);
            (await InWorker(Fetch(HeaderEcho))).Should().Be("[]");
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task Offline_reaches_a_worker(string kind) => Needs(Ability.Offline, async () =>
        {
            await StartWorker(kind);
            await Browser.ThrottleNetworkAsync(NetworkConditions.Offline);
            (await InWorker(Fetch(HeaderEcho))).Should().Be("failed");
            await Browser.ThrottleNetworkAsync(NetworkConditions.Online);
            (await InWorker(Fetch(HeaderEcho))).Should().Be("[]");
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task The_locale_and_time_zone_reach_a_worker(string kind) => Needs(Ability.Region, async () =>
        {
            await Browser.EmulateAsync(new() { Locale = "de-CH", TimeZone = "Asia/Tokyo" });
            await StartWorker(kind);
            (await InWorker("(o => `${o.locale} ${o.timeZone}`)(Intl.DateTimeFormat().resolvedOptions())"))
                .Should()
                .Be("de-CH Asia/Tokyo");
        });

    [Fact]
    public Task The_language_reaches_a_worker() => Needs(Ability.Region, async () =>
        {
            await Browser.EmulateAsync(new() { Locale = "de-CH" });
            await StartWorker("dedicated");
            (await InWorker("navigator.language")).Should().Be("de-CH");
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task What_a_worker_logs_is_raised(string kind) => Needs(Ability.PageEvents, async () =>
        {
            await StartWorker(kind);
            var message = await Browser.WaitForEventAsync<ConsoleMessage>(() =>
                InWorker("console.warn('low on', 3), ''")
            );
            (message.Level, message.Text).Should().Be(("warn", "low on 3"));
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task What_a_worker_throws_is_raised_once(string kind) => Needs(Ability.PageEvents, async () =>
        {
            var errors = new List<string>();
            Browser.On<PageError>(error => errors.Add(error.Message));
            await StartWorker(kind);
            foreach (var text in new[] { "first", "second" })
            {
                await Browser.WaitForEventAsync<PageError>(
                    () => InWorker($"setTimeout(() => {{ throw new RangeError('{text}'); }}), ''"),
                    error => error.Message.Contains(text)
                );
            }

            errors.Should().ContainSingle(message => message.Contains("first"));
        });

    [Fact]
    public Task A_mock_and_a_header_leave_the_service_worker_in_charge() => Needs(Ability.Interception, async () =>
        {
            await ControlWith(
                "event.request.url.endsWith('/cached') ? new Response('from the worker') : fetch(event.request)"
            );
            await MockAndAddHeader();

            (await Eval<string>(Fetch("/cached"))).Should().Be("from the worker");
            (await Eval<string>(Fetch("/stock"))).Should().Be("mocked");
            (await Eval<string>(Fetch(HeaderEcho))).Should().Be("[blue]");
        });

    [Fact]
    public Task A_request_that_a_service_worker_passes_on_is_one_call() => Needs(Ability.Interception, async () =>
        {
            await ControlWith("fetch(event.request)");
            var mock = await Browser.MockAsync(HeaderEcho);
            await Eval<string>(Fetch(HeaderEcho));
            mock.Calls.Should().ContainSingle();
        });

    [Fact]
    public Task A_request_that_a_service_worker_leaves_alone_can_be_mocked() => Needs(Ability.Interception, async () =>
        {
            await ControlWith("new Response('from the worker')", when: "event.request.url.endsWith('/cached')");
            await MockAndAddHeader();
            (await Eval<string>(Fetch("/stock"))).Should().Be("mocked");
        });

    [Fact]
    public Task A_service_worker_answers_while_its_user_is_offline_and_has_a_header() =>
        Needs(Ability.Interception, async () =>
        {
            await MockAndAddHeader();
            await ControlWith("new Response('<title>Cached</title>', { headers: { 'Content-Type': 'text/html' } })");
            await Browser.ThrottleNetworkAsync(NetworkConditions.Offline);
            await Browser.RefreshAsync();
            (await Browser.GetTitleAsync()).Should().Be("Cached");
        });

    private static string Script(string source) => Site.Route(Results.Text(source, "text/javascript").ExecuteAsync);

    private static string Fetch(string url) =>
        $"fetch('{url}', {{ cache: 'no-store' }}).then(response => response.text(), () => 'failed')";

    private async Task StartWorker(string kind)
    {
        var start = kind switch
        {
            "dedicated" => $"new Worker('{Evaluator}')",
            "shared" => $"new SharedWorker('{Evaluator}').port",
            _ => $"navigator.serviceWorker.register('{Evaluator}').then(() => "
                + "navigator.serviceWorker.ready).then(ready => ready.active)",
        };
        await Show($"<script>const worker = {start}</script>");
        await InWorker("'started'");
    }

    private Task<string> InWorker(string expression) =>
        Browser.ExecuteAsync<string>(
            """
            async expression => {
              const { port1, port2 } = new MessageChannel();
              (await worker).postMessage(expression, [port2]);
              return new Promise(done => port1.onmessage = event => done(event.data));
            }
            """,
            [expression]
        );

    private async Task ControlWith(string response, string when = "true")
    {
        var worker = Script(
            "onactivate = event => event.waitUntil(clients.claim()); "
                + $"onfetch = event => {{ if ({when}) event.respondWith({response}); }};"
        );
        await Show("<p>app");
        await Browser.ExecuteAsync(
            $"new Promise(done => {{ navigator.serviceWorker.oncontrollerchange = () => done(); "
                + $"navigator.serviceWorker.register('{worker}'); }})"
        );
    }

    private async Task MockAndAddHeader()
    {
        (await Browser.MockAsync("**/stock")).Respond(MockResponse.Text("mocked"));
        await Browser.SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Team"] = "blue" });
    }

    private async Task ExpectMockAndHeader()
    {
        (await InWorker(Fetch("/stock"))).Should().Be("mocked");
        (await InWorker(Fetch(HeaderEcho))).Should().Be("[blue]");
    }
}
