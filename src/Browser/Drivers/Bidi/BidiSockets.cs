using Nito.AsyncEx;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Reports a session's WebSockets. BiDi has no event for them, so a script in each page does.</summary>
internal sealed class BidiSockets
{
    private const string Channel = "fluent-browser.sockets";

    private readonly DriverHost _host;
    private readonly AsyncLazy<bool> _tapping;

    public BidiSockets(DriverHost host, BidiChannels channels)
    {
        _host = host;
        _tapping = new(TapAsync, AsyncLazyFlags.ExecuteOnCallingThread | AsyncLazyFlags.RetryOnFailure);

        async Task<bool> TapAsync()
        {
            await channels
                .ConnectAsync(Channel, $"send => {{ {SocketNote.Hub}.tap(send); }}", Report, CancellationToken.None)
                .ConfigureAwait(false);
            return true;
        }
    }

    public Task WatchAsync() => _tapping.Task;

    private void Report(IFrame source, string message)
    {
        var note = new SocketNote(message);
        if (note.ToFrame() is { } frame)
        {
            _host.ReportWebSocketFrame(frame);
        }
        else if (note.Kind == "open")
        {
            _host.ReportWebSocketOpened(note.Url);
        }
        else
        {
            _host.ReportWebSocketClosed(note.Url);
        }
    }
}
