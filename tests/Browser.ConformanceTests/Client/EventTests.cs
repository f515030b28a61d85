namespace ConformanceTests.Client;

public sealed class EventTests : Conformance
{
    [Fact]
    public void Handlers_are_added_run_once_and_are_removed()
    {
        var log = new List<string>();
        var always = Browser.On<Note>(note => log.Add($"on {note.Text}"));
        Browser.Once<Note>(note => log.Add($"once {note.Text}"));
        Browser.Emit(new Note("a"));
        Browser.Emit(new Note("b"));
        always.Dispose();
        Browser.On<Note>(note => log.Add($"late {note.Text}"));
        Browser.RemoveAllListeners<Note>();
        Browser.Emit(new Note("c"));

        log.Should().Equal("on a", "once a", "on b");
    }

    [Fact]
    public void A_handler_that_throws_stops_no_other()
    {
        var log = new List<string>();
        Browser.On<HookFailed>(failure => log.Add(failure.Error.Message));
        Browser.On<HookFailed>((Action<HookFailed>)(_ => throw new InvalidDataException("worse")));
        Browser.On<Note>((Action<Note>)(_ => throw new InvalidDataException("bad")));
        Browser.On<Note>(note => log.Add(note.Text));
        Browser.Emit(new Note("heard"));

        log.Should().Equal("bad", "heard");
    }

    [Fact]
    public async Task Waiting_for_an_event_filters_and_times_out()
    {
        Task EmitBoth() => Task.Run(() => Array.ForEach(["a", "b"], text => Browser.Emit(new Note(text))));

        (await Browser.WaitForEventAsync<Note>(EmitBoth, note => note.Text == "b")).Text.Should().Be("b");
        await Browser.SetTimeoutsAsync(new() { Wait = Brief });
        await Fails<WaitTimeoutException>(
            () => Browser.WaitForEventAsync<Note>(EmitBoth, _ => false),
            "No Note",
            "300 ms",
            "2 came"
        );
    }

    [Fact, Smoke]
    public Task Console_messages_and_page_errors_are_events() => Needs(Ability.PageEvents, async () =>
        {
            await Show("<button onclick=save()>Fail</button>\n<script>function save() { null.x }</script>");
            var message = await Browser.WaitForEventAsync<ConsoleMessage>(() =>
                Browser.ExecuteAsync("console.warn('low', 7, true, null)")
            );
            (message.Level, message.Text).Should().Be(("warn", "low 7 true null"));

            var error = await Browser.WaitForEventAsync<PageError>(() => Browser.Find("button").ClickAsync());
            error.Message.Should().StartWith("TypeError");
            error.Stack.Should().MatchRegex(@"^at save \(http://127.0.0.1:\d+/\d+:2:\d+\)\nat ");
        });

    [Fact]
    public Task A_refused_WebSocket_is_no_page_error() => Needs(Ability.PageEvents, async () =>
        {
            var socket = $"{Site.Origin}/no-socket".Replace("http", "ws", StringComparison.Ordinal);

            var error = await Browser.WaitForEventAsync<PageError>(() =>
                Show($"<script>new WebSocket('{socket}').onclose = () => Promise.reject(new Error('gone'))</script>")
            );

            error.Message.Should().Be("Error: gone");
        });

    [Fact, Smoke]
    public Task A_logged_error_shows_its_message() => Needs(Ability.PageEvents, async () =>
        {
            await Show("");
            var message = await Browser.WaitForEventAsync<ConsoleMessage>(() =>
                Browser.ExecuteAsync("console.error(new Error('boom'))")
            );
            message.Text.Should().Contain("boom");
        });

    [Fact]
    public Task A_handler_that_blocks_on_a_command_does_not_block_the_connection() =>
        Needs(Ability.PageEvents, async () =>
        {
            await Show("<title>Free</title>");
            var title = new TaskCompletionSource<string>();
            Browser.On<ConsoleMessage>(message =>
            {
                title.TrySetResult(Browser.GetTitleAsync().GetAwaiter().GetResult());
            });
            await Browser.ExecuteAsync("console.log(1)");

            (await title.Task).Should().Be("Free");
        });

    private sealed record Note(string Text);
}
