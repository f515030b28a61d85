using System.Text.Json.Nodes;
using Fluent.Browser.Multiremote;
using Fluent.Browser.Playwright;
using static Fluent.Browser.Expect.Expectations;

namespace SmokeTests;

public sealed class MixedGroupTests
{
    private static readonly RemoteOptions Patient = new() { WaitTimeout = TimeSpan.FromSeconds(20) };

    public MixedGroupTests() => Offline.Enforce();

    [Fact]
    public async Task Members_on_different_back_ends_run_together_and_outlive_one_that_crashes()
    {
        using var chromium = WatchedBrowser.Chromium();
        using var scratch = new Scratch();
        await using var users = MultiRemote.Of(
            new Dictionary<string, IBrowser>
            {
                ["ann"] = await Remote.StartAsync(chromium.Capabilities, Patient),
                ["bob"] = await Remote.StartAsync(
                    Loopback.Chrome,
                    Patient with
                    {
                        Protocol = AutomationProtocol.WebDriver,
                    }
                ),
                ["cy"] = await Remote.StartAsync(Loopback.Chrome, Patient.UsePlaywright()),
            }
        );
        await using (await users.StartTraceAsync(scratch["trace.html"]))
        {
            await users.NavigateAsync("data:text/html,<input>");
            await users.Find("input").SetValueAsync("same");
            (await Expect(users.Find("input")).ToConvergeAsync()).Should().Be("same");

            chromium.Kill();
            var error = await Assert.ThrowsAsync<MultiRemoteException>(() => users.Find("input").GetValueAsync());
            error.Failures.Should().ContainSingle().Which.Value.Should().BeOfType<SessionClosedException>();
            error.Results.Should().Equal(new Dictionary<string, object?> { ["bob"] = "same", ["cy"] = "same" });
        }

        File.ReadAllText(scratch["trace.html"])
            .Should()
            .ContainAll("The session closed: the browser crashed", "This back end does not report console messages");
    }

    [Fact]
    public async Task Members_share_a_process_which_a_failed_start_closes()
    {
        using var chromium = WatchedBrowser.Chromium();
        var members = new Dictionary<string, Capabilities>
        {
            ["ann"] = chromium.Capabilities,
            ["bob"] = chromium.Capabilities.WithDevice("iPad"),
            ["cy"] = Loopback.Chrome.WithBinary($"{chromium.Executable}-absent"),
        };

        (await Assert.ThrowsAsync<MultiRemoteException>(() => MultiRemote.StartAsync(members)))
            .Failures.Keys.Should()
            .Equal("cy");
        chromium.ProcessIds.Should().ContainSingle();
        chromium.Leftovers.Should().BeEmpty();
    }

    [Theory]
    [InlineData("", "at least one")]
    [InlineData("ann, ", "empty")]
    [InlineData("ann,bob,ann", "\"ann\" is given twice")]
    public async Task Bad_names_are_refused(string names, string reason) =>
        (
            await Assert.ThrowsAsync<ArgumentException>(() =>
                MultiRemote.StartAsync(names.Split(',', StringSplitOptions.RemoveEmptyEntries))
            )
        )
            .Message.Should()
            .Contain(reason);

    [Fact]
    public async Task A_group_spreads_over_the_nodes_of_a_Grid_and_one_member_is_cut_off()
    {
        await using var site = await TestSite.StartAsync();
        await using var hub = await Counterpart.StartHubAsync(nodes: 2, slotsEach: 1);
        await using var users = await MultiRemote.StartAsync(
            ["ann", "bob"],
            Loopback.Chrome.WithArguments("--no-sandbox"),
            Patient with
            {
                Server = hub.Address,
            }
        );
        await users.NavigateAsync(
            site.Page(
                $"<p id=state></p><script>ws = new WebSocket('{site.Echo()}'); "
                    + "ws.onopen = ws.onclose = e => state.textContent = e.type</script>"
            )
        );
        await Expect(users.Find("#state")).ToHaveTextAsync("open");
        await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);

        await Expect(users["ann"].Find("#state")).ToHaveTextAsync("close");
        await Expect(users["bob"].Find("#state")).ToHaveTextAsync("open");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var nodes = JsonNode.Parse(await http.GetStringAsync(new Uri(hub.Address, "status")))!["value"]![
            "nodes"
        ]!.AsArray();
        nodes
            .Select(node => (string?)node!["slots"]![0]!["session"]!["sessionId"])
            .Should()
            .BeEquivalentTo(users["ann"].SessionId, users["bob"].SessionId);
    }
}
