using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A private folder that goes when it is disposed, when this process ends, or failing that at the next start.
/// </summary>
internal sealed class TempFolder : IAsyncDisposable
{
    private const string Prefix = "fluent-browser-";
    private const string LockName = ".in-use";
    private const string ShortestParent = "/tmp";

    // Chromium keeps a socket under its temporary folder, and a socket's path has about 104 bytes.
    private const int LongestChromiumTemp = 50;

    private static readonly ConcurrentDictionary<TempFolder, bool> Live = new();
    private static readonly ConcurrentDictionary<string, bool> TendedParents = new();

    // Containers that share a temporary folder can have the same process id.
    private static readonly string OwnPrefix =
        $"{Prefix}{Environment.ProcessId}-{RandomNumberGenerator.GetHexString(4, lowercase: true)}";

    // For a program in another container, to which our process id means nothing.
    private readonly FileStream _lock;
    private string? _link;

    /// <param name="snap">The snap that must be able to see it, if any.</param>
    public TempFolder(Snap? snap = null)
    {
        var parent = snap?.CreateSharedFolder() ?? System.IO.Path.GetTempPath();
        Tend(parent);
        ExitCleanup.Ensure();
        Path = snap is null ? Directory.CreateTempSubdirectory(OwnPrefix).FullName : CreatePrivate(NewPathIn(parent));
        Snap = snap;
        _lock = Lock(Path);
        Live[this] = true;
    }

    public string Path { get; }

    public Snap? Snap { get; }

    public static void DeleteAll() => Task.WaitAll(Live.Keys.Select(folder => folder.DisposeAsync().AsTask()));

    /// <summary>Makes a folder for this user alone, unless it exists.</summary>
    public static string CreatePrivate(string path)
    {
        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        var folder = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(path)
            : Directory.CreateDirectory(path, OwnerOnly);
        return folder.FullName;
    }

    /// <summary>
    /// Has a Chromium or a driver keep its temporary files here, since it deletes none of them when it is killed.
    /// </summary>
    public void BecomeTempOf(ProcessStartInfo start)
    {
        if (OperatingSystem.IsWindows())
        {
            start.Environment["TMP"] = Path;
            return;
        }

        // A snap's sockets are in its own temporary folder, whatever it is told.
        var isShortEnough = Snap is not null || Encoding.UTF8.GetByteCount(Path) <= LongestChromiumTemp;
        if ((isShortEnough ? Path : _link ??= TryLink()) is { } path)
        {
            start.Environment["TMPDIR"] = path;

            // On macOS, Chromium and its driver read this one alone.
            start.Environment["MAC_CHROMIUM_TMPDIR"] = path;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _lock.DisposeAsync().ConfigureAwait(false);

        // A dying process may still write here, and Windows keeps its files locked for a moment.
        await Retry
            .UntilAsync(
                () => Task.FromResult(TryDelete(Path)),
                new Deadline(TimeSpan.FromSeconds(2)),
                CancellationToken.None
            )
            .ConfigureAwait(false);
        if (_link is not null)
        {
            File.Delete(_link);
        }

        Live.TryRemove(this, out _);
    }

    private static string NewPathIn(string parent) =>
        System.IO.Path.Combine(parent, OwnPrefix + RandomNumberGenerator.GetHexString(8, lowercase: true));

    /// <summary>Sees to it, once, that neither this process nor an earlier one leaves anything in a folder.</summary>
    private static void Tend(string parent)
    {
        if (TendedParents.TryAdd(System.IO.Path.TrimEndingDirectorySeparator(parent), true))
        {
            Background.Run(() => Task.Run(Sweep)).IgnoreFailure();
        }

        void Sweep()
        {
            Watchdog.DeleteAfterExit(System.IO.Path.Combine(parent, OwnPrefix));
            DeleteOrphans(parent);
        }
    }

    private static bool TryDelete(string path)
    {
        try
        {
            Directory.Delete(path, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException) { }

        return !Directory.Exists(path);
    }

    private static void DeleteOrphans(string parent)
    {
        foreach (var folder in new DirectoryInfo(parent).EnumerateDirectories($"{Prefix}*-*"))
        {
            if (
                int.TryParse(folder.Name[Prefix.Length..].Split('-')[0], CultureInfo.InvariantCulture, out var owner)
                && !IsRunning(owner)
                && !IsLocked(folder.FullName)
            )
            {
                TryDelete(folder.FullName);
            }
        }
    }

    private static FileStream Lock(string folder) =>
        new(
            System.IO.Path.Combine(folder, LockName),
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.None,
            bufferSize: 0
        );

    private static bool IsLocked(string folder)
    {
        try
        {
            Lock(folder).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <returns>A short path that leads here, or null where the system has no place for one.</returns>
    private string? TryLink()
    {
        try
        {
            Tend(ShortestParent);
            return Directory.CreateSymbolicLink(NewPathIn(ShortestParent), Path).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
