using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>A process that we started and must end, with the last of what it wrote to standard error.</summary>
internal sealed class ChildProcess : IAsyncDisposable
{
    public static readonly TimeSpan ExitPatience = TimeSpan.FromSeconds(3);

    private const int LinesKept = 20;
    private const int LongestLine = 500;
    private static readonly ConcurrentDictionary<ChildProcess, bool> Live = new();

    private readonly ConcurrentQueue<string> _lastLines = new();
    private readonly ConcurrentQueue<int> _dying = new();
    private readonly Task _outputEnded;
    private volatile string? _fatalLine;

    private ChildProcess(Process process)
    {
        Process = process;
        Live[this] = true;
        _outputEnded = Background.Run(() => KeepLastLinesAsync(process.StandardError));
    }

    /// <summary>
    /// On Windows a child inherits every inheritable handle, so one that is meant for one child may exist only under
    /// this lock.
    /// </summary>
    public static Lock Starting { get; } = new();

    public Process Process { get; }

    /// <exception cref="SessionStartException">The program could not be run.</exception>
    public static ChildProcess Start(ProcessStartInfo start)
    {
        ExitCleanup.Ensure();
        start.UseShellExecute = false;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        try
        {
            lock (Starting)
            {
                return new ChildProcess(Process.Start(start)!);
            }
        }
        catch (Win32Exception error)
        {
            throw new SessionStartException($"{start.FileName} could not be run: {error.Message}", error);
        }
    }

    public static void KillAll()
    {
        foreach (var child in Live.Keys)
        {
            child.Kill();
        }
    }

    /// <summary>Says how the process ended, if it has or does in a moment, and what it last wrote.</summary>
    public async Task<string> DescribeEndAsync()
    {
        await Task.WhenAll(Process.WaitForExitAsync(), _outputEnded)
            .WaitAsync(TimeSpan.FromSeconds(1))
            .IgnoringFailure();
        var exit = Process.HasExited ? $"It exited with code {Process.ExitCode}." : "It was still running.";
        string[] lines = _fatalLine is { } fatal ? [fatal, "…", .. _lastLines] : [.. _lastLines];
        return lines.Length == 0
            ? $"{exit} It wrote nothing."
            : $"{exit} The end of its output:\n  {string.Join("\n  ", lines)}";
    }

    public async ValueTask DisposeAsync()
    {
        if (!Live.TryRemove(this, out _))
        {
            return;
        }

        Kill();

        // Most of its children share its standard error. Where the system does not name them, that alone tells of them.
        var deadline = new Deadline(ExitPatience);
        await Task.WhenAll(Process.WaitForExitAsync(), _outputEnded).WaitAsync(deadline.Limit).IgnoringFailure();
        await ProcessTrees.WaitForEndAsync(_dying, deadline).ConfigureAwait(false);
        Process.Dispose();
    }

    public void Kill()
    {
        try
        {
            foreach (var id in Process.KillTree())
            {
                _dying.Enqueue(id);
            }
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It, or one of its children, ended by itself meanwhile.
        }
    }

    private async Task KeepLastLinesAsync(StreamReader output)
    {
        using (output)
        {
            while (await output.ReadLineAsync().ConfigureAwait(false) is { } line)
            {
                _lastLines.Enqueue(line.Length > LongestLine ? $"{line[..LongestLine]}…" : line);

                // Chromium follows the cause of a crash with a stack trace, which must not push it out.
                if (_lastLines.Count > LinesKept && _lastLines.TryDequeue(out var oldest) && IsFatal(oldest))
                {
                    _fatalLine ??= oldest;
                }
            }
        }
    }

    private static bool IsFatal(string line) => line.Contains(":FATAL:", StringComparison.Ordinal);
}
