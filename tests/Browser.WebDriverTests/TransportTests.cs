using System.Net;

namespace WebDriverTests;

public sealed class TransportTests : MockedSession
{
    [Fact]
    public async Task Credentials_and_headers_reach_the_server_and_no_message()
    {
        var server = new UriBuilder(Driver.Address)
        {
            UserName = "ann",
            Password = "k%40y-1",
            Query = "token=t0ken-2",
        }.Uri;
        var capabilities = Capabilities.Chrome().With("cloud:options", new JsonObject { ["accessKey"] = "acce55-3" });
        var options = new RemoteOptions
        {
            Server = server,
            Headers = new Dictionary<string, string> { ["X-Build"] = "7" },
            Transport = new() { UserAgent = "suite/1" },
            LoggerFactory = Logger,
        };
        await using var browser = await Remote.StartAsync(capabilities, options);
        Driver.Reply("back", request =>
            MockDriverReply.Raw(401, $"{request.Target} {request.Headers["Authorization"]} k@y-1")
        );
        await Fails<ProtocolException>(() => browser.WebDriver.BackAsync(), "401");

        (Last.Headers["Authorization"], Last.Headers["X-Build"], Last.Headers["User-Agent"])
            .Should()
            .Be(("Basic YW5uOmtAeS0x", "7", "suite/1"));
        string.Concat(Logger.Lines)
            .Should()
            .Contain("accessKey")
            .And.NotContainAny("y-1", "YW5uOmtAeS0x", "t0ken-2", "acce55-3");
        await Fails<ArgumentException>(
            () => Driver.ConnectAsync(new() { Headers = new Dictionary<string, string> { ["X"] = "a\r\nY: b" } }),
            "line break"
        );
    }

    [Fact]
    public async Task Hooks_transform_a_request_and_a_response()
    {
        var transport = new TransportOptions
        {
            TransformRequest = (request, token) => Task.Run(() => request.Headers.Add("X-Signed", "yes"), token),
            TransformResponse = async (response, token) =>
                response.Content = new StringContent(
                    (await response.Content.ReadAsStringAsync(token)).Replace("Shop", "Store")
                ),
        };
        await using var browser = await Driver.ConnectAsync(new() { Transport = transport });
        Driver.Reply("getTitle", MockDriverReply.Value("Shop"));

        ((string?)await browser.WebDriver.GetTitleAsync(), Last.Headers["X-Signed"]).Should().Be(("Store", "yes"));
    }

    [Fact]
    public async Task A_proxy_from_the_options_carries_the_requests()
    {
        var server = new Uri($"http://127.0.0.1:{Ports.Free()}/wd/hub");
        await using var browser = await Remote.StartAsync(
            null,
            new()
            {
                Server = server,
                Transport = new() { Proxy = new WebProxy(Driver.Address) },
            }
        );
        Last.Target.Should().Be($"{server}/session");
    }

    [Fact]
    public async Task A_read_is_retried_with_back_off_and_each_try_is_reported()
    {
        var seen = new List<string>();
        Browser.On<ProtocolRequest>(request => seen.Add(request.Command));
        Browser.On<ProtocolResponse>(response => seen.Add(response.Error is null ? "ok" : "failed"));
        Browser.On<RequestRetried>(retry => seen.Add($"{retry.Attempt}:{retry.Delay.TotalMilliseconds}"));
        Driver.ReplyOnce("findElement", MockDriverReply.Raw(503, ""));
        Driver.ReplyOnce("findElement", MockDriverReply.Disconnect);
        await Browser.WebDriver.FindElementAsync("xpath", "//a");

        string.Join(' ', seen).Should().Be("findElement failed 1:500 findElement failed 2:1000 findElement ok");
    }

    [Theory]
    [InlineData("elementClick")]
    [InlineData("deleteAllCookies")]
    public async Task What_may_have_acted_is_never_sent_twice(string command)
    {
        foreach (var fault in new[] { MockDriverReply.Raw(504, "late"), MockDriverReply.Disconnect })
        {
            await Browser.WebDriver.GetTitleAsync();
            Driver.ReplyOnce(command, fault);
            await Fails<ProtocolException>(
                () => Browser.WebDriver.SendAsync(command, command == "elementClick" ? new { elementId = "e" } : null),
                command
            );
        }

        CountOf(command).Should().Be(2);
    }

    [Theory]
    [InlineData(403, "<html>\n<h1>Forbidden</h1>", "<html> <h1>Forbidden")]
    [InlineData(200, "{\"value\":[1,", "{\"value\":[1,")]
    [InlineData(200, "[]", "not WebDriver's JSON")]
    [InlineData(400, "", "(empty)")]
    public async Task A_reply_that_makes_no_sense_is_shown(int status, string body, string shown)
    {
        Driver.Reply("getTitle", MockDriverReply.Raw(status, body));
        await Fails<ProtocolException>(
            () => Browser.WebDriver.GetTitleAsync(),
            "getTitle",
            $"{Driver.Address}/session/session-1/title",
            $"HTTP {status}",
            shown
        );
        CountOf("getTitle").Should().Be(1);
    }

    [Fact]
    public async Task A_reply_that_never_ends_times_out_with_its_start()
    {
        await using var browser = await Driver.ConnectAsync(new() { RequestTimeout = TimeSpan.FromSeconds(10) });
        Driver.Reply("getTitle", MockDriverReply.Unfinished("{\"value\":\"Sho"));
        (
            await Fails<ProtocolException>(
                () => browser.WebDriver.GetTitleAsync(),
                "did not end within 10000 ms",
                "HTTP 200",
                "\"Sho"
            )
        )
            .Error.Should()
            .Be("timeout");
    }

    [Fact]
    public async Task A_refused_connection_is_retried_and_then_named()
    {
        var port = Ports.Free();
        var options = new RemoteOptions
        {
            Server = new Uri($"http://ann:s3cret@127.0.0.1:{port}"),
            RequestRetries = 1,
            LoggerFactory = Logger,
        };
        var error = await Fails<SessionStartException>(
            () => Remote.StartAsync(null, options),
            "newSession",
            $"POST http://127.0.0.1:{port}/session",
            "could not be reached"
        );

        error.ToString().Should().NotContain("s3cret");
        Logger.Lines.Should().ContainSingle(line => line.Contains("Retrying in 500 ms"));
    }
}
