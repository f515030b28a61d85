using System.Diagnostics;
using System.Globalization;
using Nito.Disposables;

namespace Fluent.Browser.Launching;

/// <summary>Ends a child process, and all of its own, when this process dies in a way that runs no clean-up.</summary>
internal static class Watchdog
{
    // The system closes our end of its standard input however we die. A line instead means "stand down".
    // Each process is stopped before its children are listed, so that it cannot start another meanwhile.
    private const string Script = """
        trap '' HUP INT TERM
        children() {
          if [ -e /proc/self/status ]; then grep -ls "^PPid:[[:space:]]*$1\$" /proc/[0-9]*/status | cut -d/ -f3; else pgrep -P "$1"; fi
        }
        end() {
          kill -STOP "$1" || return
          for child in $(children "$1"); do end "$child"; done
          kill -KILL "$1"
        }
        read -r _ || end "$1"
        """;

    /// <summary>Watches a process until it exits or the result is disposed.</summary>
    public static IDisposable Tie(Process process)
    {
        if (OperatingSystem.IsWindows())
        {
            return JobObject.Holding(process);
        }

        var start = new ProcessStartInfo("/bin/sh", ["-c", $"exec >/dev/null 2>&1\n{Script}", "fluent-browser-watchdog", process.Id.ToString(CultureInfo.InvariantCulture)])
        {
            RedirectStandardInput = true,
        };
        var shell = Process.Start(start)!;
        var watch = Disposable.Create(() => StandDown(shell));

        // Its id may go to another process as soon as it has exited.
        process.WaitForExitAsync().ContinueWith(_ => watch.Dispose(), TaskScheduler.Default).IgnoreFailure();
        return watch;
    }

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
