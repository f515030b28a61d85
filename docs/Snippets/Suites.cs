using Fluent.Browser.Testing;

namespace Snippets;

internal static class Suites
{
    // begin-snippet: run-setup
    public sealed class Setup : BrowserSetup
    {
        public override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                Retries = Environment.GetEnvironmentVariable("CI") is null ? 0 : 2,
                Options = settings.Options with { BaseUrl = new Uri("http://localhost:5000") },
                Reporters = [BrowserReporter.BuiltIn("dot"), BrowserReporter.BuiltIn("html")],
            };
    }

    // end-snippet

    // begin-snippet: tree-reporter
    public sealed class SlowestReporter : BrowserReporter
    {
        public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken)
        {
            var folder = Directory.CreateDirectory(run.Settings.ResultsDir).FullName;
            var slowest = run
                .Tests.OrderByDescending(test => test.Duration)
                .Take(10)
                .Select(test => $"{test.Duration} {test.FullName}");
            return File.WriteAllLinesAsync(Path.Combine(folder, "slowest.txt"), slowest, cancellationToken);
        }
    }

    // end-snippet
}
