using System.Diagnostics;
using System.Globalization;

namespace Benchmarks;

/// <summary>Timing, checking and printing, for all the benchmarks.</summary>
internal static class Figures
{
    /// <returns>Milliseconds.</returns>
    public static async Task<double> TimeAsync(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static void Check(string expected, string actual)
    {
        if (expected != actual)
        {
            throw new InvalidDataException($"Expected \"{expected}\", and got \"{actual}\".");
        }
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static void PrintHeading(string corner, params IReadOnlyList<string> columns) =>
        Console.WriteLine(
            $"\n| {corner} | {string.Join(" | ", columns)} |\n|---|{string.Concat(columns.Select(_ => "--:|"))}"
        );

    public static void PrintRow(string label, params IEnumerable<double?> cells) =>
        Console.WriteLine($"| {label} | {string.Join(" | ", cells.Select(ToThreeFigures))} |");

    private static string? ToThreeFigures(double? value) =>
        value?.ToString(
            value switch
            {
                < 10 => "0.00",
                < 100 => "0.0",
                _ => "0",
            },
            CultureInfo.InvariantCulture
        );
}
