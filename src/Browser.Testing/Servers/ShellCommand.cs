using System.Diagnostics;
using System.Text;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Testing;

/// <summary>A line that the system's shell runs. All that it starts ends with it, and with this process.</summary>
internal sealed class ShellCommand : IAsyncDisposable
{
    // It waits for a line, so that nothing runs unwatched. Both streams go to one pipe, so their lines stay in order.
    private const string Script = "read -r _ && exec /bin/sh -c \"$1\" 2>&1";

    // It gives the shell a process group, which keeps a process that has lost its parent. macOS does not have it.
    private static readonly string? SetSid = Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists);

    private readonly ChildProcess _shell;
    private readonly IDisposable _watchdog;

    public ShellCommand(WebServerSettings settings, Action<string> onLine)
    {
        _shell = ChildProcess.Start(StartInfoOf(settings));
        _watchdog = Watchdog.Tie(_shell.Process);
        _shell.Process.StandardInput.WriteLine();
        Ended = WaitForEndAsync(_shell.Process, onLine);
    }

    /// <summary>Gives the exit code, once its group has ended and the last of the output has been passed on.</summary>
    public Task<int> Ended { get; }

    public async ValueTask DisposeAsync()
    {
        _shell.Kill();
        await ((Task)Ended.WaitAsync(ChildProcess.ExitPatience * 2)).IgnoringFailure();
        _watchdog.Dispose();
        await _shell.DisposeAsync().ConfigureAwait(false);
    }

    private static ProcessStartInfo StartInfoOf(WebServerSettings settings)
    {
        string[] script = ["-c", Script, "fluent-browser-web-server", settings.Command];
        var start =
            OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"({settings.Command}) 2>&1\"")
            : SetSid is null ? new ProcessStartInfo("/bin/sh", script)
            : new ProcessStartInfo(SetSid, ["/bin/sh", .. script]);
        start.WorkingDirectory = settings.WorkingDirectory;
        start.RedirectStandardOutput = true;
        start.StandardOutputEncoding = Encoding.UTF8;

        // Left open, since some development servers exit at the end of their input.
        start.RedirectStandardInput = true;
        foreach (var (name, value) in settings.Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private static async Task<int> WaitForEndAsync(Process shell, Action<string> onLine)
    {
        var output = Background.Run(() => PassOnAsync(shell.StandardOutput, onLine));
        await shell.WaitForExitAsync().ConfigureAwait(false);

        // At once, since the group's number is free for another as soon as it is empty.
        var dying = SetSid is null ? [] : ProcessTrees.KillGroup(shell.Id);

        var deadline = new Deadline(ChildProcess.ExitPatience);
        await output.WaitAsync(deadline.Limit).IgnoringFailure();
        await ProcessTrees.WaitForEndAsync(dying, deadline).ConfigureAwait(false);
        return shell.ExitCode;
    }

    private static async Task PassOnAsync(StreamReader output, Action<string> onLine)
    {
        using (output)
        {
            while (await output.ReadLineAsync().ConfigureAwait(false) is { } line)
            {
                onLine(line);
            }
        }
    }
}
