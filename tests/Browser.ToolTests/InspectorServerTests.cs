using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Net.WebSockets;
using SuiteTests;

namespace ToolTests;

public sealed class InspectorServerTests : MockedRun
{
    [Fact]
    public async Task It_listens_on_loopback_and_answers_only_its_own_page_with_the_token()
    {
        await using var browser = await StartAsync(new() { OpensInCI = true });
        var opened = InspectorClient.UntilOpenedAsync(browser);
        var inspecting = browser.InspectAsync();
        var url = await opened;

        url.Query.Should().MatchRegex(@"^\?token=[0-9a-f]{32}$");
        ListenersOn(url.Port).Should().Equal(IPAddress.Loopback);
        (await StatusAsync(url)).Should().Be(200);
        (await StatusAsync(url, ("Host", "localhost:9000"), ("Origin", "http://localhost:9000"))).Should().Be(200);
        (await StatusAsync(new Uri(url, "/"))).Should().Be(403);
        (await StatusAsync(new Uri(url, $"/?token={new string('0', 32)}"))).Should().Be(403);
        (await StatusAsync(url, ("Host", "localhost.example"))).Should().Be(403);
        (await StatusAsync(url, ("Origin", "http://127.0.0.1:1"))).Should().Be(403);
        await Assert.ThrowsAsync<WebSocketException>(() => InspectorClient.ConnectAsync(url, origin: "null"));
        await Assert.ThrowsAsync<WebSocketException>(() => InspectorClient.ConnectAsync(new Uri(url, "/")));
        inspecting.IsCompleted.Should().BeFalse();

        using var person = await InspectorClient.ConnectAsync(url);
        await person.SendAsync(new { type = "pick", lane = 7 });
        (await person.UntilAsync("reply"))["error"].Should().NotBeNull();
        await person.SendAsync(new { type = "resume" });
        await inspecting;
        ListenersOn(url.Port).Should().BeEmpty();
    }

    [Fact]
    public async Task It_closes_with_a_cancellation_or_with_its_session()
    {
        var port = Ports.Free();
        await using var browser = await StartAsync(new() { OpensInCI = true, Port = port });
        using var cancellation = new CancellationTokenSource();

        var opened = InspectorClient.UntilOpenedAsync(browser);
        var cancelled = browser.InspectAsync(cancellation.Token);
        (await opened).Port.Should().Be(port);
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);

        opened = InspectorClient.UntilOpenedAsync(browser);
        var abandoned = browser.InspectAsync();
        await opened;
        await browser.DisposeAsync();
        await abandoned.ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
        );
        await Expect(() => Task.FromResult(ListenersOn(port).Count)).Within(TimeSpan.FromSeconds(30)).ToEqualAsync(0);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;
        await using var browser = await StartAsync(new() { OpensInCI = true, Port = port });

        var error = await Assert.ThrowsAsync<BrowserException>(() => browser.InspectAsync());

        error.Message.Should().Contain($"cannot listen on port {port}");
    }

    [Fact]
    public async Task With_CI_set_it_fails_at_once()
    {
        await using var browser = await StartAsync(new());
        var before = Environment.GetEnvironmentVariable("CI");
        Environment.SetEnvironmentVariable("CI", "true");
        try
        {
            var error = await Assert.ThrowsAsync<BrowserException>(() => browser.InspectAsync());
            error.Message.Should().Contain("CI is set").And.Contain("FLUENT_BROWSER_DEBUG=1");
        }
        finally
        {
            Environment.SetEnvironmentVariable("CI", before);
        }
    }

    [Theory]
    [InlineData("CI=1", true)]
    [InlineData("TF_BUILD=True", true)]
    [InlineData("CI=1 FLUENT_BROWSER_DEBUG=0", true)]
    [InlineData("CI=1 FLUENT_BROWSER_DEBUG=1", false)]
    [InlineData("CI=false", false)]
    [InlineData("CI=", false)]
    public void The_environment_says_whether_anybody_is_there(string variables, bool isRefused)
    {
        var values = variables
            .Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);

        var refusal = Record.Exception(() =>
            new InspectorEnvironment(values.GetValueOrDefault).RefuseIfUnattended(new())
        );

        (refusal is BrowserException).Should().Be(isRefused);
    }

    private static List<IPAddress> ListenersOn(int port) =>
        [
            .. IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(listener => listener.Port == port)
                .Select(listener => listener.Address),
        ];

    private static async Task<int> StatusAsync(Uri url, params (string Name, string Value)[] headers)
    {
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using var response = await http.SendAsync(request);
        return (int)response.StatusCode;
    }

    private Task<IBrowser> StartAsync(InspectorOptions inspector) =>
        Remote.StartAsync(Settings.Capabilities, Settings.Options with { Inspector = inspector });
}
