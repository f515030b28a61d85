using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Accepts connections until it is stopped.</summary>
internal static class AcceptLoop
{
    public static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMilliseconds(50);

    public static async Task RunAsync(
        Func<CancellationToken, ValueTask<Socket>> accept,
        Func<Socket, Task> serve,
        TimeProvider time,
        CancellationToken stop
    )
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                serve(await accept(stop).ConfigureAwait(false)).IgnoreFailure();
            }
            catch (Exception error)
                when (error is SocketException or InvalidOperationException or OperationCanceledException)
            {
                // A process with no descriptors left fails every accept at once, until one is freed.
                await Task.Delay(PauseAfterFailure, time, stop).IgnoringFailure();
            }
        }
    }
}
