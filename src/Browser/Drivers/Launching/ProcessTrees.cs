using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>Ends a process and all that it started.</summary>
internal static class ProcessTrees
{
    private const int KillSignal = 9;
    private const int StopSignal = 19;

    // Not every kernel is built with these lists.
    private static readonly bool ListsChildren =
        OperatingSystem.IsLinux() && File.Exists($"/proc/self/task/{Environment.ProcessId}/children");

    /// <summary>
    /// .NET reads every process of the machine for each one that it ends, which takes longer than a browser's start.
    /// Linux can name the children.
    /// </summary>
    public static void KillTree(this Process process)
    {
        if (!ListsChildren)
        {
            process.Kill(entireProcessTree: true);
        }
        else if (!process.HasExited)
        {
            Kill(process.Id);
        }
    }

    private static void Kill(int id)
    {
        // A stopped process starts no more children, and collects none, so their ids stay theirs.
        if (Signal(id, StopSignal) != 0)
        {
            return;
        }

        foreach (var child in ChildrenOf(id))
        {
            Kill(child);
        }

        _ = Signal(id, KillSignal);
    }

    private static List<int> ChildrenOf(int id)
    {
        var threads = UnlessGone(() => Directory.GetDirectories($"/proc/{id}/task")) ?? [];
        var lists = threads.Select(thread => UnlessGone(() => File.ReadAllText($"{thread}/children")) ?? "");
        return
        [
            .. lists
                .SelectMany(list =>
                    list.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                )
                .Select(child => int.Parse(child, CultureInfo.InvariantCulture)),
        ];
    }

    private static T? UnlessGone<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int id, int signal);
}
