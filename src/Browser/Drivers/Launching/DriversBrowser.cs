using System.ComponentModel;
using System.Diagnostics;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// The browser that our own driver started. Disposing kills it if it still runs, as it does when the driver has died or
/// is stuck.
/// </summary>
internal sealed class DriversBrowser(int id) : IDisposable
{
    // The id may go to another process once this one has exited.
    private readonly DateTime? _started = With(id, process => process.StartTime);

    public static DriversBrowser? Of(Capabilities granted) =>
        (granted["goog:processID"] ?? granted["moz:processID"]) is { ValueKind: JsonValueKind.Number } id
            ? new DriversBrowser(id.GetInt32())
            : null;

    public void Dispose() => With(id, process =>
        {
            if (process.StartTime == _started)
            {
                process.KillTree();
            }

            return true;
        });

    private static T? With<T>(int id, Func<Process, T> use)
        where T : struct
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
            return null;
        }
    }
}
