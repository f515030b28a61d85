using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

public sealed class HoldTests : Conformance
{
    private readonly EchoRoom _room = new(Site);

    [Fact]
    public Task Held_uploads_arrive_in_order_on_release_and_another_user_is_not_held() =>
        WithAnn(async ann =>
        {
            await _room.JoinAsync(Browser);
            await using (await ann.HoldNetworkAsync(NetworkDirection.Upload))
            {
                await ann.ExecuteAsync("() => { socket.send('a'); socket.send('b'); }");
                await Browser.ExecuteAsync("socket.send('x')");
                await Expect(Browser.Find("#got")).ToHaveTextAsync("x");
                _room.Heard.Should().Be("x");
            }

            await Expect(ann.Find("#got")).ToHaveTextAsync("ab");
            await Expect(ann.Find("#state")).ToHaveTextAsync("open");
        });

    [Fact]
    public Task A_dropped_hold_loses_the_reply_and_cuts_that_connection_alone() =>
        WithAnn(async ann =>
        {
            await ann.ExecuteAsync(
                $"new Promise(open => (idle = new WebSocket('{_room.SocketUrl}')).onopen = () => open())"
            );
            await using var hold = await ann.HoldNetworkAsync(NetworkDirection.Download);
            await ann.ExecuteAsync("socket.send('a')");
            await _room.UntilHeardAsync("a");

            await hold.DropAsync();

            await Expect(ann.Find("#state")).ToHaveTextAsync("closed 1006");
            (await ann.Find("#got").GetTextAsync()).Should().BeEmpty();
            (
                await ann.ExecuteAsync<string>(
                    "new Promise(done => { idle.onmessage = e => done(e.data); idle.send('b'); })"
                )
            )
                .Should()
                .Be("b");
        });

    [Fact]
    public Task Bytes_stay_held_until_the_last_of_two_holds_ends_and_one_that_was_delivered_cannot_be_dropped() =>
        WithAnn(async ann =>
        {
            await _room.JoinAsync(Browser);
            var first = await ann.HoldNetworkAsync();
            var second = await ann.HoldNetworkAsync(NetworkDirection.Upload);
            await ann.ExecuteAsync("socket.send('a')");

            await first.DisposeAsync();
            await Browser.ExecuteAsync("socket.send('x')");
            await _room.UntilHeardAsync("x");
            await second.DisposeAsync();

            await _room.UntilHeardAsync("xa");
            await Assert.ThrowsAsync<ObjectDisposedException>(() => first.DropAsync());
        });

    [Fact]
    public Task A_hold_ends_with_the_tab_that_made_it() =>
        WithAnn(async ann =>
        {
            var tab = await ann.NewTabAsync();
            await tab.HoldNetworkAsync();
            await ann.ExecuteAsync("socket.send('a')");

            await tab.DisposeAsync();

            await Expect(ann.Find("#got")).ToHaveTextAsync("a");
        });

    [Fact]
    public Task A_blocked_host_is_cut_and_refused_for_one_user_while_other_hosts_answer() =>
        WithAnn(async ann =>
        {
            var elsewhere = TestSite.CrossSite(Site.Page("<title>Elsewhere</title>"));
            await using (await ann.BlockHostAsync(Site.Origin))
            {
                await Expect(ann.Find("#state")).ToHaveTextAsync("closed 1006");
                await Fails<NavigationException>(() => ann.NavigateAsync(Site.Page("Blocked")), "this user is blocked");
                await ann.NavigateAsync(elsewhere);
                await _room.JoinAsync(Browser);
            }

            await _room.JoinAsync(ann);
            await Fails<ArgumentException>(() => ann.BlockHostAsync("example.test/api"), "no path");
        });

    [Fact]
    public Task A_session_without_the_relay_says_how_to_get_it() =>
        Fails<UnsupportedCommandException>(() => Browser.HoldNetworkAsync(), "CutConnectionsWhenOffline");

    private Task WithAnn(Func<IBrowser, Task> test) => Needs(Ability.Holds, async () =>
        {
            await using var ann = await Remote.StartAsync(
                Capabilities,
                Options with
                {
                    CutConnectionsWhenOffline = true,
                }
            );
            await _room.JoinAsync(ann);
            await test(ann);
        });
}
