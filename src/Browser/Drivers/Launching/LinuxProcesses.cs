using System.Globalization;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>What Linux tells of processes in /proc. Any of them may end while it is read.</summary>
internal static class LinuxProcesses
{
    /// <summary>Not every kernel is built with these lists.</summary>
    public static bool ListsChildren { get; } =
        OperatingSystem.IsLinux() && File.Exists($"/proc/self/task/{Environment.ProcessId}/children");

    public static List<int> ChildrenOf(int id)
    {
        var threads = UnlessGone(() => Directory.GetDirectories($"/proc/{id}/task")) ?? [];
        var lists = threads.Select(thread => UnlessGone(() => File.ReadAllText($"{thread}/children")) ?? "");
        return [.. lists.SelectMany(Words).Select(Number)];
    }

    public static List<int> MembersOf(int group)
    {
        var folders = UnlessGone(() => Directory.GetDirectories("/proc")) ?? [];
        var ids = folders.Select(folder => Path.GetFileName(folder)).Where(name => name.All(char.IsAsciiDigit));
        return [.. ids.Select(Number).Where(id => StatusOf(id)?.Group == group)];
    }

    /// <summary>
    /// A zombie holds nothing, and may never be collected. But a process is listed as one as soon as its first thread
    /// has ended, while the others still hold its ports and files.
    /// </summary>
    public static bool HasEnded(int id) => StatusOf(id) is null or { IsZombie: true, Threads: <= 1 };

    private static Status? StatusOf(int id)
    {
        // The fields follow the program's name, which is in brackets and may hold any character.
        var line = UnlessGone(() => File.ReadAllText($"/proc/{id}/stat")) ?? "";
        var fields = Words(line[(line.LastIndexOf(')') + 1)..]);
        return fields.Length > 17
            ? new Status(IsZombie: fields[0] is "Z" or "X", Group: Number(fields[2]), Threads: Number(fields[17]))
            : null;
    }

    private static string[] Words(string text) =>
        text.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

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

    private sealed record Status(bool IsZombie, int Group, int Threads);
}
