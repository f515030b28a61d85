using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>
/// How a suite runs: <c>browsersettings.json</c>, then the <c>FLUENT_BROWSER_*</c> environment variables, then a
/// <see cref="BrowserSetup"/>.
/// </summary>
/// <remarks>
/// A class or a test can change all but <see cref="MaxInstances"/>, <see cref="Shard"/>, <see cref="Reporters"/>,
/// <see cref="Services"/>, <see cref="WebServer"/> and where results go.
/// </remarks>
public sealed record BrowserSettings
{
    /// <summary>The browser of each test. By default it is the best one installed, headless.</summary>
    public Capabilities? Capabilities { get; init; }

    /// <summary>
    /// Hides or shows every browser's window, whatever its capabilities say. Null leaves them as they are.
    /// </summary>
    public bool? Headless { get; init; }

    /// <summary>
    /// The options of each session. The keys <c>server</c>, <c>protocol</c>, <c>baseUrl</c>, <c>waitTimeout</c>,
    /// <c>strict</c>, <c>testIdAttribute</c>, <c>slowMotion</c>, <c>inspectorPort</c> and <c>baselineFolder</c> are
    /// here.
    /// </summary>
    public RemoteOptions Options
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Options));
    } = new();

    /// <summary>
    /// The group that a test gets when it names no users. Capabilities that are null or name no browser add to the
    /// test's own.
    /// </summary>
    public IReadOnlyDictionary<string, Capabilities?> Users
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Users));
    } = new Dictionary<string, Capabilities?>();

    /// <summary>
    /// Logs in the user whose name it is given, and returns once that has succeeded. It runs once for each name, in a
    /// session of its own and within <see cref="HookTimeout"/>. Each session of that user then starts with the cookies
    /// and local storage that it left. If it fails, the run stops.
    /// </summary>
    public Func<IBrowser, string, CancellationToken, Task>? LogIn { get; init; }

    /// <summary>The user that <see cref="LogIn"/> logs a test's own browser in as. By default it is nobody.</summary>
    public string? LogInAs
    {
        get;
        init => field = value is null ? null : NotBlank(value, nameof(LogInAs));
    }

    /// <summary>A server to start before the services are prepared, and to end after they have completed.</summary>
    public WebServerSettings? WebServer { get; init; }

    /// <summary>How long one attempt at a test's body may take. The default is 60 seconds.</summary>
    public TimeSpan TestTimeout
    {
        get;
        init => field = Deadline.Checked(value, nameof(TestTimeout));
    } = TimeSpan.FromSeconds(60);

    /// <summary>
    /// How long a hook of a test, a service or a reporter may take. The default is 60 seconds. The last two always have
    /// the run's value.
    /// </summary>
    public TimeSpan HookTimeout
    {
        get;
        init => field = Deadline.Checked(value, nameof(HookTimeout));
    } = TimeSpan.FromSeconds(60);

    /// <summary>How long one attempt at a Gherkin step may take. By default it is <see cref="TestTimeout"/>.</summary>
    public TimeSpan? StepTimeout
    {
        get;
        init => field = value is { } timeout ? Deadline.Checked(timeout, nameof(StepTimeout)) : null;
    }

    /// <summary>How often a failed test or scenario is run again, each time in a fresh session.</summary>
    public int Retries
    {
        get;
        init => field = AtLeast(0, value, nameof(Retries));
    }

    /// <summary>How often a test's failed hook is run again, in the same session.</summary>
    public int HookRetries
    {
        get;
        init => field = AtLeast(0, value, nameof(HookRetries));
    }

    /// <summary>How often a failed Gherkin step is run again, in the same session.</summary>
    public int StepRetries
    {
        get;
        init => field = AtLeast(0, value, nameof(StepRetries));
    }

    /// <summary>
    /// How many tests may hold browsers at once, however many users each has. The default is the number of processors.
    /// </summary>
    public int MaxInstances
    {
        get;
        init => field = AtLeast(1, value, nameof(MaxInstances));
    } = Environment.ProcessorCount;

    /// <summary>
    /// Whether a test fails if it ends while a matcher is still running, as one does whose <c>await</c> was forgotten.
    /// By default it gets a warning.
    /// </summary>
    public bool FailOnUnawaitedMatcher { get; init; }

    /// <summary>
    /// Whether a test fails if a script in one of its pages throws, and nothing catches it. By default it does not.
    /// </summary>
    public bool FailOnPageError { get; init; }

    /// <summary>
    /// Whether a failure's message is followed by each user's page errors, console errors and failed requests. The
    /// default is true.
    /// </summary>
    public bool ReportPageProblems { get; init; } = true;

    /// <summary>
    /// Whether the run's first failure opens the inspector, while its browsers are still alive. It also lets
    /// <see cref="IBrowser.InspectAsync"/> open it where <c>CI</c> is set.
    /// </summary>
    public bool Debug { get; init; }

    /// <summary>The part of the suite to run, or null for all of it.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Which tests keep a trace. By default none does.</summary>
    public TraceMode Trace { get; init; }

    /// <summary>
    /// What traces hold. In the settings file, <c>traceBodies</c>, <c>traceDom</c>, <c>traceSource</c> and
    /// <c>traceTranscript</c> set it. With a transcript, a failure's message ends with the transcript's last lines.
    /// </summary>
    public TraceRecordingOptions TraceOptions
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(TraceOptions));
    } = new();

    /// <summary>
    /// The lowest level of the log messages that reach reporters. The default is <see cref="LogLevel.Warning"/>.
    /// </summary>
    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    /// <summary>Who hears of the run. By default <c>spec</c>, <c>json</c>, <c>junit</c> and <c>html</c> do.</summary>
    public IReadOnlyList<BrowserReporter> Reporters
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Reporters));
    } = BuiltInReporters.Defaults();

    /// <summary>Who takes part in the run. Before hooks run in this order, and after hooks in reverse.</summary>
    public IReadOnlyList<BrowserService> Services
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Services));
    } = [];

    /// <summary>
    /// The folder for reports, screenshots and traces. A relative path starts beside the test assembly. The default is
    /// <c>browser-results</c>.
    /// </summary>
    public string ResultsDir
    {
        get;
        init => field = NotBlank(value, nameof(ResultsDir));
    } = "browser-results";

    /// <summary>
    /// The name of the <c>json</c> reporter's file in <see cref="ResultsDir"/>. The default is <c>report.json</c>.
    /// </summary>
    public string ResultsFile
    {
        get;
        init => field = NotBlank(value, nameof(ResultsFile));
    } = "report.json";

    private static int AtLeast(int least, int value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least, name);
        return value;
    }

    private static string NotBlank(string value, string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, name);
        return value;
    }
}
