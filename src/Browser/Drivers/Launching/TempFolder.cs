using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A private folder that goes when it is disposed, when this process ends, or failing that at the next start.
/// </summary>
internal sealed class TempFolder : IAsyncDisposable
{
    private const string Prefix = "fluent-browser-";
    private const string LockName = ".in-use";
    private static readonly ConcurrentDictionary<TempFolder, bool> Live = new();

    // Containers that share a temporary folder can have the same process id.
    private static readonly string OwnPrefix =
        $"{Prefix}{Environment.ProcessId}-{RandomNumberGenerator.GetHexString(4, lowercase: true)}";
    private static readonly Lazy<Task> Sweep = new(() =>
        Background.Run(() =>
            Task.Run(() =>
            {
                Watchdog.DeleteAfterExit(System.IO.Path.Combine(System.IO.Path.GetTempPath(), OwnPrefix));
                DeleteOrphans();
            })
        )
    );

    // For a program in another container, to which our process id means nothing.
    private readonly FileStream _lock;

    public TempFolder()
    {
        _ = Sweep.Value;
        ExitCleanup.Ensure();
        Path = Directory.CreateTempSubdirectory(OwnPrefix).FullName;
        _lock = Lock(Path);
        Live[this] = true;
    }

    public string Path { get; }

    public static void DeleteAll() => Task.WaitAll(Live.Keys.Select(folder => folder.DisposeAsync().AsTask()));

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
        Live.TryRemove(this, out _);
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

    private static void DeleteOrphans()
    {
        foreach (var folder in new DirectoryInfo(System.IO.Path.GetTempPath()).EnumerateDirectories($"{Prefix}*-*"))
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
}
