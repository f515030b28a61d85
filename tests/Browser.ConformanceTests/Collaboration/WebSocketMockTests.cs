using System.Collections.Concurrent;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

public sealed class WebSocketMockTests : Conformance
{
    private readonly EchoRoom _room = new(Site);

    [Fact]
    public Task Messages_are_dropped_duplicated_reordered_and_injected() =>
        WithMock(async mock =>
        {
            WebSocketMessage? kept = null;
            mock.OnReceived(async message =>
            {
                kept = message.Text == "b" ? message : kept;
                var times = message.Text switch
                {
                    "a" or "b" => 0,
                    "c" => 2,
                    _ => 1,
                };
                for (var time = 0; time < times; time++)
                {
                    await message.ForwardAsync();
                }
            });

            await Browser.ExecuteAsync(
                "() => { for (const letter of 'abc') socket.send(letter); socket.send(new Uint8Array([1, 255])); }"
            );
            await Expect(Browser.Find("#got")).ToHaveTextAsync("cc[1,255]");
            await kept!.ForwardAsync();
            await mock.SendToPageAsync("'\"</script>${x}");
            await mock.SendToPageAsync(new byte[] { 7 });
            await mock.SendToServerAsync("z");

            await Expect(Browser.Find("#got")).ToHaveTextAsync("cc[1,255]b'\"</script>${x}[7]z");
            mock.Frames.Where(frame => frame.IsSent)
                .Select(frame => Convert.ToHexString(frame.Bytes.Span))
                .Should()
                .Equal("61", "62", "63", "01FF");
        });

    [Fact]
    public Task Blobs_keep_their_place_and_a_close_does_not_overtake_what_was_sent() =>
        WithMock(async mock =>
        {
            var release = new TaskCompletionSource();
            mock.OnSent(async message =>
            {
                await release.Task;
                await message.ForwardAsync();
            });

            var state = await Eval<int>(
                "() => { socket.send(new Blob(['a'])); socket.send('b'); socket.close(4001, 'bye'); return socket.readyState; }"
            );
            release.SetResult();

            state.Should().Be(2);
            await _room.UntilHeardAsync("ab<4001>");
            await Expect(Browser.Find("#state")).ToHaveTextAsync("closed 4001 bye");
        });

    [Fact]
    public Task A_handler_that_throws_lets_its_message_through_and_is_reported() =>
        WithMock(async mock =>
        {
            mock.OnSent(_ => throw new InvalidOperationException("Broken handler"));

            var failure = await Browser.WaitForEventAsync<HookFailed>(() => Browser.ExecuteAsync("socket.send('a')"));

            failure.Error.Message.Should().Be("Broken handler");
            await Expect(Browser.Find("#got")).ToHaveTextAsync("a");
        });

    [Fact]
    public Task A_close_reaches_the_page_and_the_server_and_the_next_socket_is_mocked_too() =>
        WithMock(async mock =>
        {
            await mock.CloseAsync(1012, "restart");
            await Expect(Browser.Find("#state")).ToHaveTextAsync("closed 1012 restart");
            await _room.UntilHeardAsync("<1000>");

            await Browser.ExecuteAsync("connect()");
            await mock.SendToPageAsync("again");

            await Expect(Browser.Find("#got")).ToHaveTextAsync("again");
            await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => mock.CloseAsync(42));
        });

    [Fact]
    public Task Disposing_lets_through_the_message_that_a_handler_is_stuck_on_and_all_later_ones() =>
        WithMock(async mock =>
        {
            var isStuck = new TaskCompletionSource();
            mock.OnReceived(_ =>
            {
                isStuck.TrySetResult();
                return new TaskCompletionSource().Task;
            });
            await Browser.ExecuteAsync("() => { socket.send('a'); socket.send('b'); }");
            await isStuck.Task;

            await mock.DisposeAsync();
            await Browser.ExecuteAsync("socket.send('c')");

            await Expect(Browser.Find("#got")).ToHaveTextAsync("abc");
        });

    [Fact]
    public Task A_mock_has_only_later_sockets_that_match_also_in_a_page_that_is_open() =>
        Needs(Ability.WebSocketMocks, async () =>
        {
            await _room.JoinAsync(Browser);
            await using var other = await Browser.MockWebSocketAsync("**/other");
            await using var mock = await Browser.MockWebSocketAsync(_room.SocketUrl);
            await Browser.ExecuteAsync("socket.send('old')");
            await Expect(Browser.Find("#got")).ToHaveTextAsync("old");

            await Browser.ExecuteAsync("() => { connect(); socket.onopen = () => socket.send('new'); }");

            await Expect(Browser.Find("#got")).ToHaveTextAsync("oldnew");
            mock.Frames.Select(frame => frame.Text).Should().Equal("new", "new");
            other.Frames.Should().BeEmpty();
            await Browser.SetTimeoutsAsync(new() { Wait = Brief });
            await Fails<WaitTimeoutException>(() => other.SendToPageAsync("x"), "No WebSocket at \"**/other\"");
        });

    [Fact]
    public Task Messages_are_reached_under_TLS() => Needs(Ability.WebSocketMocks, async () =>
        {
            await using var site = await TestSite.StartSecureAsync();
            await using var ann = await Remote.StartAsync(Capabilities.With("acceptInsecureCerts", true), Options);
            await using var mock = await ann.MockWebSocketAsync("wss://**");
            mock.OnSent(message => Task.WhenAll(message.ForwardAsync(), message.ForwardAsync()));
            await new EchoRoom(site).JoinAsync(ann);

            await ann.ExecuteAsync("socket.send('a')");

            await Expect(ann.Find("#got")).ToHaveTextAsync("aa");
        });

    [Fact]
    public Task Events_tell_of_a_sockets_opening_its_bytes_and_its_closing() =>
        Needs(Ability.WebSocketEvents, async () =>
        {
            var seen = new ConcurrentQueue<string>();
            Browser.On<WebSocketOpened>(opened => seen.Enqueue($"{opened}"));
            Browser.On<WebSocketFrame>(frame =>
                seen.Enqueue($"{frame.IsSent} {frame.Text}{Convert.ToHexString(frame.Bytes.Span)}")
            );
            Browser.On<WebSocketClosed>(closed => seen.Enqueue($"{closed}"));
            await _room.JoinAsync(Browser);
            await Browser.ExecuteAsync("socket.send(new Uint8Array([9, 0, 65]).subarray(1))");
            await Expect(Browser.Find("#got")).ToHaveTextAsync("[0,65]");

            await Browser.WaitForEventAsync<WebSocketClosed>(() => Browser.ExecuteAsync("socket.close(1000)"));

            seen.Should().Equal($"{_room.SocketUrl} opened", "True 0041", "False 0041", $"{_room.SocketUrl} closed");
        });

    [Fact]
    public Task An_HTTP_mock_leaves_a_handshake_alone() => Needs(Ability.Interception, async () =>
        {
            await using var mock = await Browser.MockAsync(new Uri(_room.SocketUrl).AbsolutePath);
            mock.Abort();

            await _room.JoinAsync(Browser);

            mock.Calls.Should().BeEmpty();
        });

    private Task WithMock(Func<IWebSocketMock, Task> test) => Needs(Ability.WebSocketMocks, async () =>
        {
            await using var mock = await Browser.MockWebSocketAsync(_room.SocketUrl);
            await _room.JoinAsync(Browser);
            await test(mock);
        });
}
