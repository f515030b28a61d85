using System.Diagnostics;

namespace PackageTests;

internal sealed record Outcome(int ExitCode, string Output);

/// <summary>Runs the SDK with no shell, as on a machine that has none, and with its telemetry off.</summary>
internal static class Dotnet
{
    private const string LoopbackOnly = """
        { "goog:chromeOptions": { "args": ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] } }
        """;

    private static readonly string MachineCache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");

    public static async Task<string> SucceedAsync(string folder, params string[] arguments)
    {
        var (exitCode, output) = await RunAsync(folder, arguments);
        exitCode.Should().Be(0, "dotnet {0} wrote {1}", string.Join(' ', arguments), output);
        return output;
    }

    public static async Task<Outcome> RunAsync(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                ["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true",
                ["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false",
                ["FLUENT_BROWSER_CAPABILITIES"] = LoopbackOnly,
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["NO_COLOR"] = "1",
                ["REQNROLL_TELEMETRY_ENABLED"] = "0",
                ["SE_AVOID_STATS"] = "true",
                ["SE_OFFLINE"] = "true",
                ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1",
            },
        };
        if (!folder.StartsWith(Repository.Root, StringComparison.Ordinal))
        {
            start.Environment["NuGetAudit"] = "false";
            start.Environment["NUGET_PACKAGES"] = Feed.Cache;
            start.Environment["NUGET_FALLBACK_PACKAGES"] = MachineCache;
        }

        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, string.Concat(output));
    }
}
