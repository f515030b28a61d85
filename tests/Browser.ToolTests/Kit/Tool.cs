using System.Diagnostics;

// An open inspector stops the time limits of the whole process.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace ToolTests;

internal sealed record Outcome(int ExitCode, string Output);

/// <summary>Runs the fluent-browser command.</summary>
internal static class Tool
{
    public static async Task<Outcome> RunAsync(params string[] arguments)
    {
        using var output = new StringWriter();
        var exitCode = await CommandLine.RunAsync(arguments, output, output, CancellationToken.None);
        return new(exitCode, output.ToString());
    }

    /// <summary>As a process of its own, with no display, and with these variables.</summary>
    public static Process Start(string folder, string[] arguments, params (string Name, string Value)[] variables)
    {
        Offline.Enforce();

        // A job that a script starts in the background inherits the ignoring of Ctrl+C.
        string[] command = ["--default-signal=INT", "dotnet", typeof(CommandLine).Assembly.Location, .. arguments];
        var start = new ProcessStartInfo("env", command)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["DISPLAY"] = "", ["WAYLAND_DISPLAY"] = "" },
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
