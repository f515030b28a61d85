using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>Ends a process and all that it started.</summary>
internal static class ProcessTrees
{
    private const int KillSignal = 9;
    private const int StopSignal = 19;

    /// <summary>
    /// .NET reads every process of the machine for each one that it ends, which takes longer than a browser's start.
    /// Linux can name the children.
    /// </summary>
    /// <returns>The ids of those that are dying, where the system names them.</returns>
    public static IReadOnlyList<int> KillTree(this Process process)
    {
        if (!LinuxProcesses.ListsChildren)
        {
            process.Kill(entireProcessTree: true);
            return [];
        }

        return process.HasExited ? [] : Kill(process.Id);
    }

    /// <summary>Ends a Unix process group, which also has the processes that have lost their parent.</summary>
    /// <returns>The ids of those that are dying, where the system names them.</returns>
    public static IReadOnlyList<int> KillGroup(int group)
    {
        var hasMembers = Signal(-group, KillSignal) == 0;
        return hasMembers && OperatingSystem.IsLinux() ? LinuxProcesses.MembersOf(group) : [];
    }

    /// <summary>A killed process keeps its ports and files until the system has taken back its memory.</summary>
    public static Task WaitForEndAsync(IEnumerable<int> dying, Deadline deadline) =>
        Retry.UntilAsync(() => Task.FromResult(dying.All(LinuxProcesses.HasEnded)), deadline, CancellationToken.None);

    private static List<int> Kill(int id)
    {
        // A stopped process starts no more children, and collects none, so their ids stay theirs.
        if (Signal(id, StopSignal) != 0)
        {
            return [];
        }

        List<int> dying = [id, .. LinuxProcesses.ChildrenOf(id).SelectMany(Kill)];
        _ = Signal(id, KillSignal);
        return dying;
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int id, int signal);
}
