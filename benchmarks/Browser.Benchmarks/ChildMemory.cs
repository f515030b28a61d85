using System.Globalization;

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
            peak = Math.Max(peak, Under($"{Environment.ProcessId}") / 1024.0);
        }

        await work;
        return peak;
    }

    private static long Under(string process) => OrNothing(() => Directory.GetDirectories($"/proc/{process}/task"))
        .SelectMany(thread => OrNothing(() => File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        .Sum(child => KilobytesOf(child) + Under(child));

    private static long KilobytesOf(string process) => OrNothing(() => File.ReadAllLines($"/proc/{process}/smaps_rollup"))
        .Where(line => line.StartsWith("Pss:", StringComparison.Ordinal))
        .Sum(line => long.Parse(line.AsSpan()["Pss:".Length..^"kB".Length], CultureInfo.InvariantCulture));

    /// <summary>A process may end while it is read.</summary>
    private static string[] OrNothing(Func<string[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
