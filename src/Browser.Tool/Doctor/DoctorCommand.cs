using System.CommandLine;
using System.Runtime.InteropServices;
using Fluent.Browser.Testing;

namespace Fluent.Browser.Tool;

/// <summary><c>fluent-browser doctor</c>.</summary>
internal sealed class DoctorCommand : Command
{
    public DoctorCommand()
        : base("doctor", "Finds the browsers and drivers, starts each, and says how to mend what fails.") =>
        SetAction((given, token) => RunAsync(given.InvocationConfiguration.Output, token));

    private static async Task<int> RunAsync(TextWriter output, CancellationToken cancellationToken)
    {
        await output.WriteLineAsync(
            $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription} "
                + $"({RuntimeInformation.OSArchitecture})"
        );
        var findings = new List<Finding>();
        await foreach (var finding in Checkup.RunAsync(cancellationToken))
        {
            findings.Add(finding);
            await output.WriteBlockAsync([
                $"{$"{finding.Health}".ToLowerInvariant(), -8}{finding.Title}",
                .. finding.Details.Select(detail => Terminal.Indent(detail, 8)),
            ]);
        }

        var failures = findings.Count(finding => finding.Health == Health.Fails);
        var canRun = findings.Exists(finding => finding.Health == Health.Works);
        await output.WriteBlockAsync([
            (canRun, failures) switch
            {
                (false, _) => "No browser works, so no test can run here.",
                (true, 0) => "Tests can run here.",
                _ => $"Tests can run here, but {failures} of these {(failures == 1 ? "fails" : "fail")}.",
            },
        ]);
        return canRun && failures == 0 ? 0 : 1;
    }
}
