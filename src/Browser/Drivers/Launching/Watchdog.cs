using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Nito.Disposables;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// Ends child processes and deletes folders when this process dies in a way that runs no clean-up, as it does on
/// Ctrl+C.
/// </summary>
internal static class Watchdog
{
    // The system closes our end of its standard input however we die. A line instead means "stand down".
    // Each process is stopped before its children are listed, so that it cannot start another meanwhile.
    // If it leads a process group, the rest of that goes too.
    private const string Script = """
        trap '' HUP INT TERM
        children() {
          if [ -e /proc/self/status ]; then
            grep -ls "^PPid:[[:space:]]*$1\$" /proc/[0-9]*/status | cut -d/ -f3
          else
            pgrep -P "$1"
          fi
        }
        end() {
          kill -STOP "$1" || return
          for child in $(children "$1"); do end "$child"; done
          kill -KILL "$1"
        }
        read -r _ || { end "$1"; kill -s KILL -- "-$1"; }
        """;

    // A browser that is exiting may write one more file.
    private const string FolderScript = """
        trap '' HUP INT TERM
        read -r _
        set -- "$1"*
        [ -e "$1" ] || [ -L "$1" ] || exit
        for _ in 1 2 3; do sleep 1; rm -rf -- "$@"; done
        """;

    // Held, since collecting one would close its standard input.
    private static readonly ConcurrentBag<Process> Janitors = [];

    /// <summary>
    /// Deletes what has a path that starts with this, once this process has ended. On Windows that is left to the next
    /// start.
    /// </summary>
    public static void DeleteAfterExit(string pathPrefix)
    {
        if (!OperatingSystem.IsWindows())
        {
            Janitors.Add(StartShell(FolderScript, pathPrefix));
        }
    }

    /// <summary>Watches a process until it exits or the result is disposed.</summary>
    public static IDisposable Tie(Process process)
    {
        if (OperatingSystem.IsWindows())
        {
            return JobObject.Holding(process);
        }

        var shell = StartShell(Script, process.Id.ToString(CultureInfo.InvariantCulture));
        var watch = Disposable.Create(() => StandDown(shell));

        // Its id may go to another process as soon as it has exited.
        process.WaitForExitAsync().ContinueWith(_ => watch.Dispose(), TaskScheduler.Default).IgnoreFailure();
        return watch;
    }

    private static Process StartShell(string script, string argument) =>
        Process.Start(
            new ProcessStartInfo(
                "/bin/sh",
                ["-c", $"exec >/dev/null 2>&1\n{script}", "fluent-browser-watchdog", argument]
            )
            {
                RedirectStandardInput = true,
            }
        )!;

    private static void StandDown(Process shell)
    {
        using (shell)
        {
            try
            {
                shell.StandardInput.WriteLine();
                shell.StandardInput.Close();
            }
            catch (IOException)
            {
                // Somebody has killed it.
            }
        }
    }
}
