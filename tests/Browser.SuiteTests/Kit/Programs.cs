using System.Diagnostics;
using System.Reflection;

namespace SuiteTests;

/// <summary>Runs programs from the repository's root, with their telemetry off.</summary>
internal static class Programs
{
    public static string Configuration { get; } =
        typeof(Programs).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public static Process Start(string program, string[] arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        (string, string)[] offline =
        [
            ("DOTNET_CLI_TELEMETRY_OPTOUT", "1"),
            ("TESTINGPLATFORM_TELEMETRY_OPTOUT", "1"),
            ("REQNROLL_TELEMETRY_ENABLED", "0"),
            ("ALLURE_NO_ANALYTICS", "true"),
            ("SE_OFFLINE", "true"),
            ("NO_COLOR", "1"),
        ];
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
            var output = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(),
                process.StandardError.ReadToEndAsync()
            );
            await process.WaitForExitAsync();
            return (process.ExitCode, string.Concat(output));
        }
    }
}
