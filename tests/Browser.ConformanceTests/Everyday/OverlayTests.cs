using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Everyday;

[NeedsOnlyAPage]
public sealed class OverlayTests : Conformance
{
    private const string Page = """
        <button id=add onclick='this.textContent++'>0</button><p id=total></p>
        <dialog><button onclick="this.parentNode.close(); total.textContent = 'shown'">Close</button></dialog>
        """;

    [Fact]
    public async Task An_overlay_is_dismissed_once_for_the_actions_and_waits_that_meet_it()
    {
        await Show(Page);
        var dismissals = 0;
        await using var handler = await Browser.WhenDisplayedAsync("dialog", dialog =>
        {
            Interlocked.Increment(ref dismissals);
            return dialog.Find("button").ClickAsync();
        });

        await Soon("document.querySelector('dialog').showModal()");
        await Expect(Browser.Find("#total")).ToHaveTextAsync("shown");
        await Browser.ExecuteAsync("document.querySelector('dialog').showModal()");
        await Task.WhenAll(
            Browser.Find("#add").WithTimeout(TimeSpan.Zero).ClickAsync(),
            Browser.Find("#add").ClickAsync()
        );

        (dismissals, await TextOf("#add")).Should().Be((2, "2"));
    }

    [Fact]
    public async Task A_handler_that_fails_or_achieves_nothing_fails_the_command()
    {
        await Show($"{Page}<script>document.querySelector('dialog').showModal()</script>");
        await using (await Browser.WhenDisplayedAsync("dialog", _ => throw new InvalidOperationException("No way out")))
        {
            await Fails<BrowserException>(() => Browser.Find("#add").ClickAsync(), "\"dialog\"", "No way out");
        }

        await Browser.SetTimeoutsAsync(new() { Wait = Brief });
        await using (await Browser.WhenDisplayedAsync("dialog", _ => Task.CompletedTask))
        {
            await Fails<WaitTimeoutException>(
                () => Browser.Find("#add").WithTimeout(Endless).ClickAsync(),
                "still displayed"
            );
        }

        const string Replace =
            "old => { old.close(); old.after(old.cloneNode(true)); old.nextSibling.showModal(); old.remove(); }";
        await using (await Browser.WhenDisplayedAsync("dialog", dialog => dialog.ExecuteAsync(Replace)))
        {
            await Fails<WaitTimeoutException>(() => Browser.Find("#add").ClickAsync(), "came back");
        }
    }
}
