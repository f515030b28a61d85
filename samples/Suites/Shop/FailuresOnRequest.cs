namespace Shop;

/// <summary>
/// Skips the suites that fail on purpose, to show each outcome in the reports, unless <c>SHOW_FAILURES</c> is 1.
/// </summary>
public sealed class FailuresOnRequest : BrowserService
{
    public override Task BeforeSuiteAsync(SuiteReport suite, CancellationToken cancellationToken) =>
        suite.Title.StartsWith("Outcomes", StringComparison.Ordinal)
        && Environment.GetEnvironmentVariable("SHOW_FAILURES") != "1"
            ? throw new SkipTestException("Set SHOW_FAILURES=1 to run it.")
            : Task.CompletedTask;
}
