using System.CommandLine;
using Fluent.Browser.Testing;

namespace Fluent.Browser.Tool;

/// <summary>The <c>fluent-browser</c> command.</summary>
internal static class CommandLine
{
    /// <summary>For a recording to close its browsers after Ctrl+C.</summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(30);

    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(
        string[] arguments,
        TextWriter output,
        TextWriter errors,
        CancellationToken cancellationToken
    )
    {
        // A RootCommand would take its name from the assembly.
        var root = new Command("fluent-browser", "Records browser tests, merges their reports, and checks browsers.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new RecordCommand(),
            new MergeReportsCommand(),
            new DoctorCommand(),
        };
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = errors,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeToStop,
        };
        try
        {
            return await root.Parse(arguments, new() { ResponseFileTokenReplacer = null })
                .InvokeAsync(configuration, cancellationToken);
        }
        catch (Exception error)
            when (error is BrowserException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            await errors.WriteLineAsync(Terminal.Plain(error.Message));
            return 1;
        }
        catch (OperationCanceledException)
        {
            // What shells give a program that Ctrl+C has ended.
            return 130;
        }
    }
}
