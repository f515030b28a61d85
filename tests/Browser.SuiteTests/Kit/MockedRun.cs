namespace SuiteTests;

/// <summary>Gives each test a run of its own on a mock driver, and drives that as an adapter does.</summary>
public abstract class MockedRun : IAsyncLifetime
{
    // One grey pixel.
    private const string Png =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

    private readonly Recorder _recorder = new();

    protected static TimeSpan Moment { get; } = TimeSpan.FromSeconds(1);

    protected MockDriver Driver { get; private set; } = null!;

    protected Scratch Results { get; } = new();

    protected BrowserSettings Settings { get; set; } = null!;

    protected IReadOnlyList<ReportEvent> Events => _recorder.Events;

    /// <summary>What a framework would print for the last test that failed: its message, and then its stack.</summary>
    protected string Printed { get; private set; } = "";

    private protected virtual FrameworkTerms Framework { get; } = new();

    /// <summary>Starts with its first use, with the settings as they are then.</summary>
    private protected TestRun Run =>
        field ??= new TestRun(
            "Shop.Tests",
            Settings with
            {
                Reporters = [.. Settings.Reporters, _recorder],
            },
            Framework
        );

    public async ValueTask InitializeAsync()
    {
        Driver = await MockDriver.StartAsync();
        Driver.Reply("takeScreenshot", MockDriverReply.Value(Png));
        Driver.Reply("getTitle", MockDriverReply.Value("Shop"));
        Settings = new()
        {
            Capabilities = Capabilities.FromJson("""{"browserName":"mock"}"""),
            Options = new() { Server = Driver.Address },
            Reporters = [],
            ResultsDir = Results.Folder,
        };
    }

    public async ValueTask DisposeAsync()
    {
        await Run.CompleteAsync();
        await Driver.DisposeAsync();
        Results.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Task Pass(RunningTest test) => test.Browser.WebDriver.SendAsync("getTitle");

    protected static Task Fail(RunningTest test) => throw new InvalidOperationException("Out of stock.");

    protected static Task Skip(RunningTest test) => throw new SkipTestException("Closed today.");

    protected static Task PassOnRetry(RunningTest test) => test.Attempt == 1 ? Fail(test) : Pass(test);

    protected static Task Hang(RunningTest test) => test.Browser.PauseAsync(TimeSpan.FromHours(1));

    /// <summary>Runs a test through all its attempts, and gives what its framework would show.</summary>
    protected async Task<TestOutcome> TestAsync(
        string title,
        Func<RunningTest, Task> body,
        Func<RunningTest, Task>? before = null,
        Func<RunningTest, Task>? after = null
    )
    {
        var execution = new TestExecution(
            Run,
            TestInfo.OfMethod(typeof(MockedRun), typeof(MockedRun).GetMethod(nameof(InitializeAsync))!, null, title)
        );
        TestOutcome outcome;
        do
        {
            var instance = before is null && after is null ? new Plain() : new Hooked(before, after);
            outcome = Run.Framework.OutcomeOf(
                await Failures.CatchAsync(async () =>
                {
                    await instance.StartAsync(execution);
                    await instance.RunBodyAsync(() => body(instance.CurrentTest));
                })
            );
        } while (await execution.EndAttemptAsync(outcome));
        if (outcome.Error is { } error && FailureWithNotes.Of(error, execution.FailureNotes) is var shown)
        {
            Printed = $"{shown.Message}\n{shown.StackTrace}";
        }

        return outcome;
    }

    /// <summary>Runs a test of each outcome.</summary>
    protected async Task RunEachOutcomeAsync()
    {
        Settings = Settings with { Retries = 1 };
        await TestAsync("Passes", Pass, before: Pass);
        await TestAsync("Skips", Skip);
        await TestAsync("Flaky", PassOnRetry);
        await TestAsync("Fails", async test =>
        {
            await test.Browser.ScreenshotAsync();
            test.Log("Looked at the shelf");
            test.Emit("stock", new { lamps = 0 });
            await Fail(test);
        });
    }

    protected async Task<RunReport> CompleteAsync()
    {
        await Run.CompleteAsync();
        return Run.Report;
    }

    protected void Report(params string[] reporters) =>
        Settings = Settings with { Reporters = [.. reporters.Select(BrowserReporter.BuiltIn)] };

    protected int CountOf(string command) => Driver.Requests.Count(request => request.Command == command);

    private class Plain : BrowserTestBase;

    private sealed class Hooked(Func<RunningTest, Task>? before, Func<RunningTest, Task>? after) : Plain
    {
        protected override Task BeforeEachAsync(CancellationToken cancellationToken) =>
            before?.Invoke(CurrentTest) ?? Task.CompletedTask;

        protected override Task AfterEachAsync(CancellationToken cancellationToken) =>
            after?.Invoke(CurrentTest) ?? Task.CompletedTask;
    }

    private sealed class Recorder : BrowserReporter
    {
        public List<ReportEvent> Events { get; } = [];

        public override Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken)
        {
            Events.Add(reportEvent);
            return Task.CompletedTask;
        }
    }
}
