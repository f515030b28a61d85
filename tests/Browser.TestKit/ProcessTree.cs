using System.Diagnostics;
using System.Globalization;

namespace TestKit;

/// <summary>Finds, through /proc, the relatives of a process that a test started.</summary>
public static class ProcessTree
{
    public static int ParentOf(int id) =>
        int.Parse(
            Status(id, "PPid") ?? throw new InvalidOperationException($"The process {id} has ended."),
            CultureInfo.InvariantCulture
        );

    /// <summary>One that has ended and not been reaped is not running.</summary>
    public static bool IsRunning(int id) => Status(id, "State") is [not ('Z' or 'X'), ..];

    public static string CommandOf(int id) =>
        Read(() => File.ReadAllText($"/proc/{id}/cmdline"))?.Replace('\0', ' ') ?? "";

    public static IReadOnlyList<int> DescendantsOf(int id) =>
        [
            .. (Read(() => Directory.GetDirectories($"/proc/{id}/task")) ?? [])
                .SelectMany(thread =>
                    Read(() => File.ReadAllText($"{thread}/children"))
                        ?.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    ?? []
                )
                .Select(child => int.Parse(child, CultureInfo.InvariantCulture))
                .SelectMany(child => DescendantsOf(child).Prepend(child)),
        ];

    /// <summary>The memory that is its own, and its share of what it has in common with others.</summary>
    public static long KilobytesOf(int id) =>
        long.Parse(Field($"/proc/{id}/smaps_rollup", "Pss")?.Split(' ')[0] ?? "0", CultureInfo.InvariantCulture);

    public static void Kill(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            process.Kill();
        }
        catch (ArgumentException)
        {
            // It has ended.
        }
    }

    private static string? Status(int id, string name) => Field($"/proc/{id}/status", name);

    private static string? Field(string path, string name) =>
        Read(() => File.ReadAllLines(path))
            ?.FirstOrDefault(line => line.StartsWith($"{name}:", StringComparison.Ordinal))
            ?[(name.Length + 1)..].Trim();

    /// <summary>A process may end while it is read.</summary>
    private static T? Read<T>(Func<T> read)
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
}
