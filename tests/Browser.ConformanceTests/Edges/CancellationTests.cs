namespace ConformanceTests.Edges;

public sealed class CancellationTests : Conformance
{
    private const string WhatIsDown = """
        <input><script>
        const down = new Set();
        for (const [press, lift] of [['keydown', 'keyup'], ['mousedown', 'mouseup']]) {
          addEventListener(press, event => down.add(event.key ?? 'mouse'));
          addEventListener(lift, event => down.delete(event.key ?? 'mouse'));
        }
        </script>
        """;

    [Theory]
    [InlineData("a pause")]
    [InlineData("an element")]
    public async Task A_sequence_that_is_cancelled_lifts_all_and_goes_no_further(string waitsFor)
    {
        await Show(WhatIsDown);
        await Browser.Find("input").FocusAsync();
        var held = new ActionSequence().MoveTo(Browser.Find("input")).KeyDown("Alt").MouseDown();
        var waiting =
            waitsFor == "a pause" ? held.Pause(Endless) : held.MoveTo(Browser.Find("#never").WithTimeout(Endless));
        using var cancel = new CancellationTokenSource();
        var performing = Browser.PerformActionsAsync(waiting.MouseUp().KeyUp("Alt").Type("late"), cancel.Token);
        await Browser.WaitUntilAsync(() => Eval<bool>("down.size === 2"));

        await cancel.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => performing);
        await Browser.WaitUntilAsync(() => Eval<bool>("down.size === 0"));
        await Browser.Find("input").TypeAsync("a");
        (await Browser.Find("input").GetValueAsync()).Should().Be("a");
    }

    [Fact]
    public async Task A_new_window_that_is_cancelled_is_closed_again()
    {
        await Show("<title>First</title>");
        using var cancel = new CancellationTokenSource();
        var slow = Site.Route(async _ => await cancel.CancelAsync());

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Browser.NewWindowAsync(slow, cancel.Token));

        await Browser.WaitUntilAsync(async () => (await Browser.GetWindowHandlesAsync()).Count == 1);
        (await Browser.GetTitleAsync()).Should().Be("First");
    }

    [Fact]
    public Task A_mock_and_headers_that_are_cancelled_do_not_stay() => Needs(Ability.Interception, async () =>
        {
            await Show("");
            var seen = Site.Route(http => http.Response.WriteAsync($"[{http.Request.Headers["X-Late"]}]"));

            var wasCancelled = await CancelAtFirstMessageAsync(token =>
                Browser.SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Late"] = "yes" }, token)
            );

            (await Eval<string>($"fetch('{seen}').then(response => response.text())"))
                .Should()
                .Be(wasCancelled ? "[]" : "[yes]");
            (await Browser.MockAsync(seen)).Respond(MockResponse.Text("mocked"));
            (await Eval<string>($"fetch('{seen}').then(response => response.text())")).Should().Be("mocked");
        });

    [Fact]
    public Task A_clock_that_is_cancelled_does_not_stay() => Needs(Ability.InitScripts, async () =>
        {
            await Show("");
            var wasCancelled = await CancelAtFirstMessageAsync(token =>
                Browser.InstallClockAsync(DateTimeOffset.UnixEpoch, token)
            );

            wasCancelled.Should().BeTrue();
            await Browser.WaitUntilAsync(async () =>
            {
                await Browser.RefreshAsync();
                return await Eval<bool>("new Date().getFullYear() > 2000");
            });
        });

    /// <returns>False if the command was done before it heard of that.</returns>
    private async Task<bool> CancelAtFirstMessageAsync(Func<CancellationToken, Task> command)
    {
        using var cancel = new CancellationTokenSource();
        using var subscription = Browser.Once<ProtocolRequest>(_ => cancel.Cancel());
        try
        {
            await command(cancel.Token);
            return false;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }
}
