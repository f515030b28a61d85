using System.ComponentModel;
using System.Diagnostics;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// The browser that our own driver started. Disposing kills it if it still runs, as it does when the driver has died or
/// is stuck.
/// </summary>
internal sealed class DriversBrowser(int id) : IAsyncDisposable
{
    // The id may go to another process once this one has exited.
    private readonly DateTime? _started = With<DateTime?>(id, process => process.StartTime);

    public static DriversBrowser? Of(Capabilities granted) =>
        (granted["goog:processID"] ?? granted["moz:processID"]) is { ValueKind: JsonValueKind.Number } id
            ? new DriversBrowser(id.GetInt32())
            : null;

    public async ValueTask DisposeAsync()
    {
        var dying = With(id, process => process.StartTime == _started ? process.KillTree() : null) ?? [];
        await ProcessTrees.WaitForEndAsync(dying, new Deadline(ChildProcess.ExitPatience)).ConfigureAwait(false);
    }

    private static T? With<T>(int id, Func<Process, T> use)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return use(process);
        }
        catch (Exception error)
            when (error is ArgumentException or InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has exited.
            return default;
        }
    }
}
