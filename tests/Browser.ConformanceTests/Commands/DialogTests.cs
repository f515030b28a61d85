namespace ConformanceTests.Commands;

public sealed class DialogTests : Conformance
{
    private const string Prompt = "<button onclick=\"document.title = String(prompt('Name?', 'Guest'))\">Ask</button>";

    [Fact]
    public async Task With_no_handler_a_dialog_is_dismissed()
    {
        await Show(Prompt);
        await Browser.Find("button").ClickAsync();
        (await Browser.GetTitleAsync()).Should().Be("null");
    }

    [Theory, Smoke]
    [InlineData("Ann", "Ann")]
    [InlineData(null, "Guest")]
    public async Task A_handler_answers_a_prompt(string? text, string expected)
    {
        await Show(Prompt);
        Browser.On<DialogOpened>(dialog =>
            dialog.Message == "Name?" ? dialog.AcceptAsync(text) : dialog.DismissAsync()
        );
        await Browser.Find("button").ClickAsync();

        (await Browser.GetTitleAsync()).Should().Be(expected);
    }

    [Fact]
    public async Task A_dialog_that_its_handler_leaves_open_is_dismissed()
    {
        await Show(Prompt);
        var dialog = await Browser.WaitForEventAsync<DialogOpened>(() => Browser.Find("button").ClickAsync());

        (await Browser.GetTitleAsync()).Should().Be("null");
        await Fails<BrowserException>(() => dialog.AcceptAsync(), "Answer inside");
    }

    [Fact]
    public async Task Dialogs_during_a_load_a_wait_and_an_unload_hang_nothing()
    {
        await Show("<button>Stay</button><script>alert('loading'); onbeforeunload = e => e.preventDefault()</script>");
        await Soon("alert('waiting'); document.body.append(document.createElement('hr'))");
        await Browser.Find("hr").WaitForExistAsync();
        await Browser.Find("button").ClickAsync();
        await Show("<title>Left</title>");

        (await Browser.GetTitleAsync()).Should().Be("Left");
    }
}
