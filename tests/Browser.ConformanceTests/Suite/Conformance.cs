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

    private SessionLoan _loan = null!;

    protected static TestSite Site => SuiteFixture.Site;

    protected static Capabilities Capabilities => BackEnd.Current.Capabilities;

    /// <summary>With a wait long enough for a busy machine.</summary>
    protected static RemoteOptions Options => SuiteFixture.Options with { WaitTimeout = TimeSpan.FromSeconds(20) };

    protected IBrowser Browser => _loan.Browser;

    public async ValueTask InitializeAsync() =>
        _loan = await SessionLoan.TakeAsync(
            GetType().IsDefined(typeof(NeedsOnlyAPageAttribute), inherit: false),
            Options
        );

    public async ValueTask DisposeAsync()
    {
        await _loan.ReturnAsync(TestContext.Current.TestState?.Result == TestResult.Passed);
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Runs a test that needs an ability. Where the back end lacks it, the test must be refused, and not silently do
    /// nothing.
    /// </summary>
    protected async Task Needs(Ability ability, Func<Task> test)
    {
        if (!BackEnd.Current.Lacks.ContainsKey(ability))
        {
            await test();
            return;
        }

        _loan = await _loan.ForRefusalAsync();
        var error = await Assert.ThrowsAnyAsync<BrowserException>(test);
        var refusals = error is Fluent.Browser.Multiremote.MultiRemoteException group ? group.Failures.Values : [error];
        refusals.Should().AllBeOfType<UnsupportedCommandException>();
    }

    /// <summary>For the rare ability whose lack is a warning, since the rest of its command works.</summary>
    protected static bool Has(Ability ability) => !BackEnd.Current.Lacks.ContainsKey(ability);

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
