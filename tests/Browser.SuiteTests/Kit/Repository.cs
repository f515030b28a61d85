using System.Diagnostics;
using System.Reflection;

namespace SuiteTests;

/// <summary>The files and programs of this repository.</summary>
internal static class Repository
{
    public static string Configuration { get; } = typeof(Repository).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public static string Root { get; } = Path.GetFullPath("../../../../..", AppContext.BaseDirectory);

    public static Process Start(string program, string[] arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Root, RedirectStandardOutput = true, RedirectStandardError = true };
        (string, string)[] offline =
            [("DOTNET_CLI_TELEMETRY_OPTOUT", "1"), ("TESTINGPLATFORM_TELEMETRY_OPTOUT", "1"), ("REQNROLL_TELEMETRY_ENABLED", "0"), ("ALLURE_NO_ANALYTICS", "true"), ("SE_OFFLINE", "true"), ("NO_COLOR", "1")];
        foreach (var (name, value) in offline.Concat(variables))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static async Task<(int ExitCode, string Output)> EndAsync(this Process process)
    {
        using (process)
        {
            var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            return (process.ExitCode, string.Concat(output));
        }
    }

    public static JsonNode ReadJson(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    /// <summary>The tests of a <c>report.json</c>, each with its suite.</summary>
    public static IEnumerable<(JsonNode Suite, JsonNode Test)> Tests(this JsonNode report) =>
        report.AsArray().SelectMany(worker => worker!["suites"]!.AsArray()).SelectMany(suite => suite!["tests"]!.AsObject().Select(test => (suite, test.Value!)));
}
