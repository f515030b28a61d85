namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class WaitTests : Conformance
{
    [Theory]
    [InlineData("Exist", "Existing", "<p id=box></p>", "box.innerHTML = '<b id=it></b>'", "it.remove()")]
    [InlineData("Displayed", "Displayed", "<p id=it hidden>x</p>", "it.hidden = false", "it.remove()")]
    [InlineData("Enabled", "Enabled", "<input id=it disabled>", "it.disabled = false", "it.disabled = true")]
    [InlineData(
        "Clickable",
        "Clickable",
        "<input id=it><p id=veil style='position:fixed;inset:0;margin:0'>",
        "veil.hidden = true",
        "veil.hidden = false"
    )]
    [InlineData(
        "Stable",
        "Stable",
        "<p id=it>x<script>run = it.animate({ translate: ['0', '99px'] }, { duration: 900, iterations: 1e9 })</script>",
        "run.cancel()",
        "run.play()"
    )]
    public async Task A_wait_ends_when_its_state_comes_and_reversed_when_it_goes(
        string wait,
        string state,
        string html,
        string come,
        string go
    )
    {
        await Show(html);
        var element = Browser.Find("#it");

        await Soon(come);
        await element.CallAsync($"WaitFor{wait}");
        (await element.CallAsync<bool>($"Is{state}")).Should().BeTrue();

        await Soon(go);
        await element.CallAsync($"WaitFor{wait}", new WaitOptions { Reverse = true });
        (await element.CallAsync<bool>($"Is{state}")).Should().BeFalse();
    }

    [Fact]
    public async Task A_wait_that_runs_out_gives_the_message_and_the_reason()
    {
        await Show("<p hidden>x</p>");
        await Fails<WaitTimeoutException>(
            () => Browser.Find("p").WaitForDisplayedAsync(new() { Timeout = Brief, Message = "no greeting" }),
            "no greeting",
            "has the hidden attribute",
            "300 ms"
        );
        await Fails<WaitTimeoutException>(
            () => Browser.Find("p").WaitForExistAsync(new() { Timeout = Brief, Reverse = true }),
            "is still existing"
        );
    }

    [Fact]
    public async Task A_condition_is_asked_until_it_holds()
    {
        await Show("<p id=count>0</p>");
        await Soon("count.textContent = 1");
        await Browser.Find("p").WaitUntilAsync(async count => await count.GetTextAsync() == "1");
        (await TextOf("p")).Should().Be("1");

        await Fails<WaitTimeoutException>(
            () => Browser.WaitUntilAsync(() => Task.FromResult(false), new() { Timeout = Brief, Message = "never" }),
            "never",
            "300 ms"
        );
        await Fails<InvalidDataException>(() =>
            Browser.WaitUntilAsync(() => throw new InvalidDataException(), new() { Timeout = Endless })
        );
    }

    [Fact]
    public async Task A_pause_can_be_cancelled()
    {
        using var source = new CancellationTokenSource(Brief);
        await Browser.PauseAsync(TimeSpan.Zero);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Browser.PauseAsync(Endless, source.Token));
    }
}
