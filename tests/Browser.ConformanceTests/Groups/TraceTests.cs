using System.Text.Json.Nodes;
using Fluent.Browser.Multiremote;
using StbImageSharp;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Groups;

public sealed class TraceTests : Conformance
{
    private const string Markup = "</script><img src=x onerror=document.title='hit'>";

    [Fact]
    public async Task A_group_has_one_page_that_opens_at_the_first_failure_and_shows_every_screen()
    {
        using var scratch = new Scratch();
        await using var ann = await Browser.NewSessionAsync();
        var users = MultiRemote.Of(new Dictionary<string, IBrowser> { ["<b>ann"] = ann, ["bob"] = Browser });
        users.AddCommand("say", (IBrowser self, string text) =>
            self.Find("input").WithTimeout(Brief).SetValueAsync(text)
        );
        users.AddCommand("tolerate", (IBrowser self) =>
            Assert.ThrowsAsync<ElementNotFoundException>(() =>
                self.Find("#caught").WithTimeout(TimeSpan.Zero).ClickAsync()
            )
        );
        await using (await users.StartTraceAsync(scratch["new/chat.html"]))
        {
            await ann.NavigateAsync(Site.Page("<body bgcolor=lime><input>"));
            await Show("<body bgcolor=blue>");
            await ann.CallAsync("tolerate");
            await Fails<MultiRemoteException>(() => users.CallAsync("say", Markup));
            await Show("<body bgcolor=red>");
        }

        Directory.GetFiles(scratch["new"]).Should().Equal(scratch["new/chat.html"]);
        await Browser.NavigateAsync(Site.Route(Results.File(scratch["new/chat.html"], "text/html").ExecuteAsync));
        await Expect(Browser).ToHaveTitleAsync("chat · Trace");
        await Expect(Browser.FindAll("#names .user")).ToHaveTextsAsync(["<b>ann", "bob"]);
        await Expect(Browser.Find("#verdict")).ToHaveTextAsync("1 failed");
        (await TextOf("#details"))
            .Should()
            .ContainAll("bob", "inside say(", $"SetValue(\"{Markup}\")", "ElementNotFoundException");
        await Browser.Find("[value=picture]").ClickAsync();
        (await ScreensAsync()).Should().Equal("lime", "blue");

        await Browser.Find("#who").SelectByTextAsync("bob");
        await Browser.Find("#search").SetValueAsync("navigate(");
        await Expect(Browser.FindAll(".row")).ToHaveCountAsync(2);
        await Browser.FindAll(".row")[1].ClickAsync();
        (await ScreensAsync()).Should().Equal("lime", "red");
    }

    [Fact]
    public async Task A_secret_is_masked_in_results_and_its_field_in_pictures_but_not_on_the_page()
    {
        using var scratch = new Scratch();
        await Show(
            "<body style=margin:0><input class=empty oninput=\"className = ''\" "
                + "style='width:100vw;height:100vh;border:0;font-size:200px;background:red'>"
        );
        await Browser.Find(".empty").SetValueAsync(new Secret("hunter2"));
        await using (await Browser.StartTraceAsync(scratch["trace.html"]))
        {
            (await Browser.Find("input").GetValueAsync()).Should().Be("hunter2");
            await Browser.Find("input").HoverAsync();
            (await Browser.Find("input").GetCssPropertyAsync("filter")).Should().Be("none");
        }

        File.ReadAllText(scratch["trace.html"]).Should().NotContain("hunter2");
        Entries(scratch["trace.html"], "Command")
            .Select(entry => (string?)entry["detail"])
            .Should()
            .Contain("Result: \"********\"");
        Entries(scratch["trace.html"], "Picture")
            .Select(entry => (string?)entry["picture"])
            .OfType<string>()
            .Select(picture => ImageResult.FromMemory(Convert.FromBase64String(picture), ColorComponents.RedGreenBlue))
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(picture =>
                picture
                    .Data.Skip(picture.Data.Length / 2)
                    .Take(picture.Width * 3)
                    .Count(value => Math.Abs(value - 128) > 8)
                < picture.Width / 4
            );
    }

    [Fact]
    public Task Requests_and_the_console_are_kept_without_credentials_or_any_members_secret() =>
        Needs(Ability.NetworkEvents, async () =>
        {
            using var scratch = new Scratch();
            await using var ann = await Browser.NewSessionAsync();
            var api = Site.Route(http =>
            {
                http.Response.Headers["X-Session"] = "from-server";
                return Task.CompletedTask;
            });
            await Task.WhenAll(
                ann.NavigateAsync(Site.Page("<input>")),
                Show(
                    $$"""
                    <button onclick="console.log('got hunter2'); setTimeout(() => { throw new Error('boom'); });
                      fetch('{{api}}', { method: 'POST', body: 'pw=hunter2', headers: { Authorization: 'Bearer abc123', 'X-Mine': 'def456' } })">Go</button>
                    """
                )
            );
            await using (
                await MultiRemote
                    .Of(new Dictionary<string, IBrowser> { ["ann"] = ann, ["bob"] = Browser })
                    .StartTraceAsync(scratch["trace.html"])
            )
            {
                await Browser.WaitForEventAsync<PageError>(() =>
                    Browser.WaitForEventAsync<NetworkResponse>(
                        () => Browser.Find("button").ClickAsync(),
                        response => response.Request.Url == api
                    )
                );
                await ann.Find("input").SetValueAsync(new Secret("hunter2"));
            }

            File.ReadAllText(scratch["trace.html"])
                .Should()
                .NotContainAny("hunter2", "abc123", "def456", "from-server");
            Titles("Console").Should().Contain("info: got ********");
            Titles("Error").Should().Equal("Error: boom");
            var request = Entries(scratch["trace.html"], "Request")
                .Single(entry => (string?)entry["title"] == $"POST {api}");
            Entries(scratch["trace.html"], "Response")
                .Should()
                .Contain(entry => (int?)entry["parent"] == (int?)request["id"]);

            IEnumerable<string?> Titles(string kind) =>
                Entries(scratch["trace.html"], kind).Select(entry => (string?)entry["title"]);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task An_errors_body_is_kept_and_cut_and_any_other_only_on_request(bool includesBodies) =>
        Needs(Ability.NetworkEvents, async () =>
        {
            using var scratch = new Scratch();
            var (token, secret) = ($"{Guid.NewGuid():N}", $"{Guid.NewGuid():N}");
            var good = Site.Route(Results.Text(token).ExecuteAsync);
            var bad = Site.Route(Results.Text($"No {secret}".PadRight(9000, '.'), statusCode: 500).ExecuteAsync);
            await Show("<input>");
            await using (
                await Browser.StartTraceAsync(
                    scratch["trace.html"],
                    new() { IncludeBodies = includesBodies, WriteTranscript = true }
                )
            )
            {
                await Browser.Find("input").SetValueAsync(new Secret(secret));
                foreach (var url in new[] { good, bad })
                {
                    await Browser.WaitForResponseAsync(url, () =>
                        Eval<bool>($"fetch('{url}').then(r => r.text()).then(Boolean)")
                    );
                }
            }

            var html = await File.ReadAllTextAsync(scratch["trace.html"]);
            html.Should().ContainAll("No ********....", "(8976 characters in all)").And.NotContain(secret);
            html.Contains(token, StringComparison.Ordinal).Should().Be(includesBodies);
            (await File.ReadAllTextAsync(scratch["trace.txt"]))
                .Should()
                .MatchRegex(@"\d s   \w+ Find\(""input""\).SetValue\(\*+\) \(\d+ ms\) at TraceTests.cs:\d+")
                .And.MatchRegex($@"\d s ! \w+ The body of 500 GET {bad}\s+No \*+\.\.\.");
        });

    [Fact]
    public Task WebSocket_frames_are_kept() => Needs(Ability.WebSocketEvents, async () =>
        {
            using var scratch = new Scratch();
            await using (await Browser.StartTraceAsync(scratch["trace.html"]))
            {
                await Browser.WaitForEventAsync<WebSocketFrame>(
                    () =>
                        Show($"<script>ws = new WebSocket('{Site.Echo()}'); ws.onopen = () => ws.send('hi')</script>"),
                    frame => !frame.IsSent
                );
            }

            Entries(scratch["trace.html"], "Socket")
                .Select(entry => (string?)entry["title"])
                .Should()
                .Equal("↑ hi", "↓ hi");
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task Sockets_holds_and_binary_messages_are_kept_and_their_bytes_only_on_request(bool includesBodies) =>
        Needs(Ability.Holds, async () =>
        {
            using var scratch = new Scratch();
            await using var ann = await Remote.StartAsync(
                Capabilities,
                Options with
                {
                    CutConnectionsWhenOffline = true,
                }
            );
            await using (await ann.StartTraceAsync(scratch["trace.html"], new() { IncludeBodies = includesBodies }))
            {
                await new Collaboration.EchoRoom(Site).JoinAsync(ann);
                await ann.WaitForEventAsync<WebSocketFrame>(
                    () => ann.ExecuteAsync("socket.send(new Uint8Array([0, 1, 2]))"),
                    frame => !frame.IsSent
                );
                await (await ann.HoldNetworkAsync(NetworkDirection.Upload)).DropAsync();
                await ann.WaitForEventAsync<WebSocketClosed>(() => ann.ExecuteAsync("socket.close()"));
            }

            Texts("Socket", "title")
                .Should()
                .Equal("↑ 3 bytes, SHA-256 ae4b3280e56e", "↓ 3 bytes, SHA-256 ae4b3280e56e");
            Texts("Socket", "detail").Should().OnlyContain(detail => detail.EndsWith("AAEC") == includesBodies);
            Texts("Connection", "title").Select(title => title.Split(' ')[^1]).Should().Equal("opened", "closed");
            Texts("Band", "title").Should().Equal("Uploads held, and dropped");

            IEnumerable<string> Texts(string kind, string field) =>
                Entries(scratch["trace.html"], kind).Select(entry => (string)entry[field]!);
        });

    [Fact]
    public async Task It_is_written_after_the_session_has_closed_and_a_bad_path_is_refused_at_once()
    {
        using var scratch = new Scratch();
        await Fails<IOException>(() => Browser.StartTraceAsync(scratch.Folder), scratch.Folder);
        await using (await Browser.StartTraceAsync(scratch["trace.html"]))
        {
            await Show("<p>last words");
            var waiting = Browser.Find("#never").WithTimeout(Endless).ClickAsync();
            await Browser.DisposeAsync();
            await Fails<SessionClosedException>(() => waiting);
        }

        Entries(scratch["trace.html"], "Command").Select(entry => (bool)entry["failed"]!).Should().Equal(false, true);
    }

    private static IEnumerable<JsonNode> Entries(string path, string kind) =>
        File.ReadLines(path)
            .Where(line => line.StartsWith($"{{\"kind\":\"{kind}\"", StringComparison.Ordinal))
            .Select(line => JsonNode.Parse(line.TrimEnd(','))!);

    private Task<string[]> ScreensAsync() =>
        Eval<string[]>(
            """
            Promise.all([...document.querySelectorAll('figure img')].map(async image => {
              await image.decode();
              const canvas = document.createElement('canvas').getContext('2d');
              canvas.drawImage(image, 0, 0);
              return ['red', 'lime', 'blue'].filter((_, channel) => canvas.getImageData(280, 140, 1, 1).data[channel] > 200).join();
            }))
            """
        );
}
