using TestKit;

namespace Benchmarks;

/// <summary>The memory of all processes under this one, on Linux. A page that several share counts once.</summary>
internal static class ChildMemory
{
    /// <returns>Megabytes.</returns>
    public static async Task<double> PeakAsync(Task work)
    {
        var peak = 0.0;
        while (await Task.WhenAny(work, Task.Delay(100)) != work)
        {
            peak = Math.Max(
                peak,
                ProcessTree.DescendantsOf(Environment.ProcessId).Sum(ProcessTree.KilobytesOf) / 1024.0
            );
        }

        await work;
        return peak;
    }
}
