namespace ConformanceTests.Edges;

/// <summary>Sessions may share a browser and its connection, and one's trouble must stay its own.</summary>
public sealed class BystanderTests : Conformance
{
    [Fact]
    public async Task A_result_that_is_too_large_fails_its_script_alone()
    {
        await Show("<title>Still here</title>");
        await Fails<ScriptException>(() => Eval<string>("'ж'.repeat(44e6)"), "more than");
        (await Browser.GetTitleAsync()).Should().Be("Still here");
    }

    [Fact]
    public Task A_mocks_body_over_the_limit_is_refused_when_it_is_given() => Needs(Ability.Interception, async () =>
        {
            var mock = await Browser.MockAsync("**/film");
            var film = MockResponse.Bytes(new byte[72_000_000], "video/mp4");

            Assert.Throws<ArgumentException>(() => mock.RespondOnce(film)).Message.Should().Contain("72000000");
        });

    [Fact]
    public Task A_handler_that_blocks_while_a_worker_is_set_up_stalls_no_other_session() =>
        Needs(Ability.PageEvents, async () =>
        {
            await using var bystander = await Remote.StartAsync(Capabilities, Options);
            using var release = new ManualResetEventSlim();
            var logged = new TaskCompletionSource();
            await Show("");
            Browser.On<ConsoleMessage>(_ => Block());
            Browser.On<ProtocolRequest>(request =>
            {
                if (request.Command == "Runtime.enable")
                {
                    Block();
                }
            });

            await Soon("new Worker('data:text/javascript,'); console.log('started')");
            await logged.Task;
            var answer = await bystander.ExecuteAsync<int>("6 * 7");
            release.Set();

            answer.Should().Be(42);

            void Block()
            {
                Task.Run(logged.TrySetResult);
                release.Wait(Endless);
            }
        });
}
