namespace ConformanceTests.Suite;

/// <summary>
/// Gives each test a session on the current back end. Tests use the public API alone, and never ask which back end that
/// is.
/// </summary>
public abstract class Conformance : IAsyncLifetime
{
    /// <summary>For a wait that is meant to run out.</summary>
    protected static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(300);

    /// <summary>
    /// For a wait that something else must end. If that fails, the test hangs until the runner stops it.
    /// </summary>
    protected static readonly TimeSpan Endless = TimeSpan.FromMinutes(10);

    private IBrowser _browser = null!;
    private bool _isUsed;

    protected static TestSite Site => SuiteFixture.Site;

    protected static Capabilities Capabilities => BackEnd.Current.Capabilities;

    /// <summary>With a wait long enough for a busy machine.</summary>
    protected static RemoteOptions Options => SuiteFixture.Options with { WaitTimeout = TimeSpan.FromSeconds(20) };

    protected IBrowser Browser
    {
        get
        {
            _isUsed = true;
            return _browser;
        }
    }

    /// <summary>For tests that change nothing but the page, and so need no session of their own.</summary>
    private bool SharesSession => GetType().IsDefined(typeof(NeedsOnlyAPageAttribute), inherit: false);

    public async ValueTask InitializeAsync() =>
        _browser =
            (SharesSession && SuiteFixture.SpareSessions.TryDequeue(out var spare))
            || SuiteFixture.UnusedSessions.TryDequeue(out spare)
                ? spare
                : await Remote.StartAsync(Capabilities, Options);

    public async ValueTask DisposeAsync()
    {
        if (BackEnd.Current.HoldsOneSession)
        {
            await Browser.DisposeAsync();
        }
        else if (!_isUsed)
        {
            (SharesSession ? SuiteFixture.SpareSessions : SuiteFixture.UnusedSessions).Enqueue(_browser);
        }
        else if (SharesSession && TestContext.Current.TestState?.Result == TestResult.Passed)
        {
            await Browser.SetTimeoutsAsync(new() { Wait = Options.WaitTimeout, Script = Options.WaitTimeout });
            await Browser.NavigateAsync("about:blank");
            await Browser.PerformActionsAsync(new ActionSequence().MoveTo(0, 0));
            SuiteFixture.SpareSessions.Enqueue(Browser);
        }
        else
        {
            await Browser.DisposeAsync();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Runs a test that needs an ability. Where the back end lacks it, the test must be refused, and not silently do
    /// nothing.
    /// </summary>
    protected static Task Needs(Ability ability, Func<Task> test) =>
        BackEnd.Current.Lacks.ContainsKey(ability) ? Assert.ThrowsAsync<UnsupportedCommandException>(test) : test();

    /// <summary>Expects exactly that exception, with each of the parts in its message.</summary>
    protected static async Task<TException> Fails<TException>(Func<Task> work, params string[] mentions)
        where TException : Exception
    {
        var error = await Assert.ThrowsAsync<TException>(work);
        foreach (var mention in mentions)
        {
            error.Message.Should().Contain(mention);
        }

        return error;
    }

    protected Task Show(string html) => Browser.NavigateAsync(Site.Page(html));

    protected Task<string> TextOf(Selector selector) => Browser.Find(selector).GetTextAsync();

    protected Task<T> Eval<T>(string script) => Browser.ExecuteAsync<T>(script);

    /// <summary>Has the page run a statement a little later, so that the next command must wait for it.</summary>
    protected Task Soon(string statement) => Browser.ExecuteAsync($"setTimeout(() => {{ {statement} }}, 200)");

    /// <summary>Records the commands that start from now on, each as Parent/Name.</summary>
    protected List<string> RecordCommands()
    {
        var names = new List<string>();
        Browser.On<CommandStarted>(started => names.Add($"{started.Call.Parent?.Name}/{started.Call.Name}"));
        return names;
    }
}
