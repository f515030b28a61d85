using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

public sealed class CallTests : Conformance
{
    // Only loopback candidates are passed on, so that no packet leaves this machine.
    private static readonly string Call = Site.Page(
        """
        <p id=state></p><p id=got></p><script>
        peer = new RTCPeerConnection();
        peer.onconnectionstatechange = () => state.textContent = peer.connectionState;
        channel = peer.createDataChannel('chat', { negotiated: true, id: 0 });
        channel.onmessage = e => got.textContent += e.data;
        async function describe(other) {
          if (other) await peer.setRemoteDescription(JSON.parse(other));
          const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
          peer.addTrack(stream.getTracks()[0], stream);
          const gathered = new Promise(done => peer.onicecandidate = e => e.candidate?.candidate.includes(' 127.0.0.1 ') && done());
          await peer.setLocalDescription();
          await gathered;
          const { type, sdp } = peer.localDescription;
          return JSON.stringify({ type, sdp: sdp.replace(/^a=candidate:(?!.* 127\.0\.0\.1 ).*\r\n/gm, '') });
        }
        </script>
        """
    );

    [Fact]
    public async Task Fake_media_is_given_without_asking()
    {
        await using var ann = await Remote.StartAsync(Capabilities.WithFakeMedia(), Options);
        await ann.NavigateAsync(Site.Page(""));

        var kinds = await ann.ExecuteAsync<string[]>(
            "navigator.mediaDevices.getUserMedia({ audio: true, video: true }).then(stream => stream.getTracks().map(track => track.kind))"
        );

        kinds.Should().BeEquivalentTo("audio", "video");
    }

    [Fact]
    public Task Offline_cuts_a_call_or_warns_that_it_cannot() =>
        Needs(Ability.Offline, () => Has(Ability.CuttingCalls) ? CutsAsync() : WarnsAsync());

    private static async Task CutsAsync()
    {
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities.WithFakeMedia(), Options);
        var (ann, bob) = (users["ann"], users["bob"]);
        await users.NavigateAsync(Call);
        var offer = await ann.ExecuteAsync<string>("describe()");
        var answer = await bob.ExecuteAsync<string>("offer => describe(offer)", [offer]);
        await ann.ExecuteAsync("answer => peer.setRemoteDescription(JSON.parse(answer))", [answer]);
        await users.WaitUntilAsync(user => user.ExecuteAsync<bool>("channel.readyState === 'open'"));

        await ann.ThrottleNetworkAsync(NetworkConditions.Offline);
        await ann.ExecuteAsync("channel.send('a')");
        await bob.ExecuteAsync("channel.send('b')");

        await Expect(users.Find("#state")).ToHaveTextAsync("disconnected");
        (await users.Find("#got").GetTextAsync()).Values.Should().Equal("", "");
    }

    private static async Task WarnsAsync()
    {
        using var logger = new RecordingLogger();
        await using var ann = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                CutConnectionsWhenOffline = true,
                LoggerFactory = logger,
            }
        );
        var warnings = logger.Lines.Where(line => line.StartsWith("Warning", StringComparison.Ordinal));
        await ann.NavigateAsync(Site.Page(""));
        await ann.ThrottleNetworkAsync(NetworkConditions.Offline);
        warnings.Should().NotContainMatch("*WebRTC*");

        await ann.ExecuteAsync("void (peer = new RTCPeerConnection())");
        await ann.ThrottleNetworkAsync(NetworkConditions.Offline);

        warnings.Should().ContainMatch("*does not cut this page's WebRTC*");
    }
}
