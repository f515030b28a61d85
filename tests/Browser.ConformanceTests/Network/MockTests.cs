using System.Text.RegularExpressions;

namespace ConformanceTests.Network;

public sealed partial class MockTests : Conformance
{
    private readonly string _real = Site.Route(http =>
        Results.Text($"real{http.Request.Headers["X-Run"]}").ExecuteAsync(http)
    );

    [Fact]
    public Task A_mock_spies_responds_responds_once_aborts_and_comes_off() => Needs(Ability.Interception, async () =>
        {
            await Show("<p>app");
            var mock = await Browser.MockAsync($"{new Uri(_real).AbsolutePath}?*");
            var url = $"{_real}?page=2";
            (await Fetch(url, "POST")).Should().Be("200 real");
            mock.Calls.Select(call => $"{call}").Should().Equal($"POST {url}");

            mock.Respond(MockResponse.Json(new { UserName = "ann" }));
            mock.RespondOnce(MockResponse.Text("busy", status: 503));
            mock.RespondOnce(MockResponse.Text("teapot", status: 418));
            new[] { await Fetch(url), await Fetch(url), await Fetch(url), await Fetch(_real) }
                .Should()
                .Equal("503 busy", "418 teapot", """200 {"userName":"ann"}""", "200 real");

            mock.Abort();
            (await Fetch(url)).Should().Be("failed");
            mock.Reset();
            (await Fetch(url), mock.Calls.Count).Should().Be(("200 real", 1));
            await mock.DisposeAsync();
            (await Fetch(url), mock.Calls.Count).Should().Be(("200 real", 1));
        });

    [Fact]
    public Task The_newest_mock_that_takes_the_method_answers() => Needs(Ability.Interception, async () =>
        {
            await Show("<p>app");
            var all = await Browser.MockAsync(Notes());
            all.Respond(request => Task.FromResult(MockResponse.Text(request.Method)));
            (await Browser.MockAsync(new RequestFilter("**/notes/{1,2}") { Method = "put" })).Respond(
                MockResponse.Text("saved")
            );

            new[] { await Fetch("/notes/1", "PUT"), await Fetch("/notes/3", "PUT"), await Fetch("/notes/1") }
                .Should()
                .Equal("200 saved", "200 PUT", "200 GET");
            all.Calls.Should().HaveCount(3);
        });

    [Fact]
    public Task A_mock_answers_for_pages_frames_and_other_origins() => Needs(Ability.Interception, async () =>
        {
            (await Browser.MockAsync("**/made-up/*")).Respond(MockResponse.Text("<p>mocked", "text/html"));
            await Browser.NavigateAsync($"{Site.Origin}/made-up/page");
            (await TextOf("p")).Should().Be("mocked");
            (await Fetch(TestSite.CrossSite($"{Site.Origin}/made-up/api"), "PUT")).Should().Be("200 <p>mocked");

            await Show($"<iframe src='{TestSite.CrossSite(Site.Page("<p>frame"))}'></iframe>");
            (await Browser.Find("iframe").Frame().ExecuteAsync<string>("fetch('/made-up/api').then(r => r.text())"))
                .Should()
                .Be("<p>mocked");
        });

    [Fact]
    public Task The_real_response_is_changed() => Needs(Ability.ChangingResponses, async () =>
        {
            await Show("<p>app");
            (await Browser.MockAsync(_real)).ChangeResponse(real =>
                Task.FromResult(real.WithStatus(201).WithBody($"{real.Status} {real.BodyText} and more"))
            );
            (await Fetch(_real)).Should().Be("201 200 real and more");
        });

    [Fact]
    public Task A_delayed_request_is_overtaken() => Needs(Ability.Interception, async () =>
        {
            await Show("<p>app");
            (await Browser.MockAsync("**?slow")).Delay(Endless);
            (await Eval<string>($"Promise.race([fetch('{_real}?slow'), fetch('{_real}?quick')]).then(r => r.url)"))
                .Should()
                .EndWith("quick");
        });

    [Fact]
    public Task A_handler_that_throws_fails_its_request_and_is_reported() => Needs(Ability.Interception, async () =>
        {
            await Show("<p>app");
            (await Browser.MockAsync(_real)).Respond(_ => throw new InvalidDataException("bad handler"));

            var failure = await Browser.WaitForEventAsync<HookFailed>(async () =>
                (await Fetch(_real)).Should().Be("failed")
            );
            failure.Error.Message.Should().Be("bad handler");
        });

    [Fact]
    public Task Extra_headers_are_sent_until_they_are_replaced() => Needs(Ability.Interception, async () =>
        {
            await Browser.SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Run"] = "-7" });
            await Browser.NavigateAsync(_real);
            (await TextOf("body")).Should().Be("real-7");

            await Browser.SetExtraHeadersAsync(new Dictionary<string, string>());
            (await Fetch(_real)).Should().Be("200 real");
            await Fails<ArgumentException>(
                () => Browser.SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Run"] = "7\r\nHost: evil" }),
                "X-Run",
                "line break"
            );
        });

    [Fact]
    public Task Credentials_go_to_their_origin_alone() => Needs(Ability.Interception, async () =>
        {
            var echo = Site.Route(http => Results.Text($"[{http.Request.Headers.Authorization}]").ExecuteAsync(http));
            await Browser.SetBasicAuthAsync(Site.Origin, "ann", new Secret("é:1"));

            await Browser.NavigateAsync(echo);
            (await TextOf("body")).Should().Be($"[Basic {Convert.ToBase64String("ann:é:1"u8)}]");
            await Browser.NavigateAsync(Site.Route(Results.Redirect(TestSite.CrossSite(echo)).ExecuteAsync));
            (await TextOf("body")).Should().Be("[]");
        });

    [Fact]
    public Task Requests_and_responses_are_events_with_secrets_masked() => Needs(Ability.NetworkEvents, async () =>
        {
            await Show($"<form action='{_real}'><input name=key></form>");
            await Browser.Find("input").SetValueAsync(new Secret("a b&c"));
            var requests = new System.Collections.Concurrent.ConcurrentQueue<string>();
            Browser.On<NetworkRequest>(request => requests.Enqueue($"{request}"));

            var response = await Browser.WaitForEventAsync<NetworkResponse>(
                () => Browser.Find("input").PressAsync("Enter"),
                seen => seen.Request.Url.StartsWith(_real, StringComparison.Ordinal)
            );

            (response.Status, response.Headers["content-type"]).Should().Be((200, "text/plain; charset=utf-8"));
            requests.Should().Contain($"GET {_real}?key=********");
        });

    [GeneratedRegex(@"/notes/\d")]
    private static partial Regex Notes();

    private Task<string> Fetch(string url, string method = "GET") =>
        Browser.ExecuteAsync<string>(
            "(url, method) => fetch(url, { method, cache: "
                + "'no-store' }).then(async r => `${r.status} ${await r.text()}`, () => 'failed')",
            [url, method]
        );
}
