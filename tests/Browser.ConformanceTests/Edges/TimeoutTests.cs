namespace ConformanceTests.Edges;

public sealed class TimeoutTests : Conformance
{
    [Fact]
    public async Task A_sequence_that_waits_halfway_lets_another_action_bring_its_element()
    {
        await Show(
            "<button id=first onclick='document.title += 1'>1</button>"
                + "<input oninput='document.title += 2; last.hidden = false'>"
                + "<button id=last hidden onclick='document.title += 3'>3</button>"
        );
        var both = new ActionSequence().MoveTo(Browser.Find("#first")).Click().MoveTo(Browser.Find("#last")).Click();
        var performing = Browser.PerformActionsAsync(both);
        await Browser.WaitUntilAsync(async () => await Browser.GetTitleAsync() == "1");

        await Browser.Find("input").SetValueAsync("go");
        await performing;

        (await Browser.GetTitleAsync()).Should().Be("123");
    }

    [Fact]
    public async Task Input_that_an_action_queues_behind_does_not_use_up_its_time()
    {
        await Show(
            "<button onclick='document.title += `clicked`'>Go</button><script>onkeydown = () => document.title = 'down,'</script>"
        );
        var holding = Browser.PerformActionsAsync(new ActionSequence().KeyDown("Alt").Pause(TimeSpan.FromSeconds(7)));
        await Browser.WaitUntilAsync(async () => await Browser.GetTitleAsync() != "");

        await Browser.Find("button").WithTimeout(TimeSpan.FromSeconds(1)).ClickAsync();

        await holding;
        (await Browser.GetTitleAsync()).Should().Be("down,clicked");
    }

    [Fact]
    public async Task Commands_give_up_on_a_page_that_does_not_answer()
    {
        var stuck = new TaskCompletionSource();
        var signal = Site.Route(_ =>
        {
            stuck.TrySetResult();
            return Task.CompletedTask;
        });
        await Show("<button>Go</button>");
        await Browser.SetTimeoutsAsync(new() { Wait = Brief });
        await Soon($"navigator.sendBeacon('{signal}'); for (const end = Date.now() + 15000; Date.now() < end;);");
        await stuck.Task;
        var patient = Browser.Find("button").WithTimeout(Endless).ClickAsync();

        await Task.WhenAll(
            Fails<WaitTimeoutException>(() => Browser.Find("button").HoverAsync(), "did not answer"),
            Fails<WaitTimeoutException>(() => Browser.PressAsync("a"), "did not answer"),
            Fails<WaitTimeoutException>(() => Browser.DeleteCookiesAsync(), "did not answer")
        );

        await patient;
    }
}
