using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

/// <summary>A page with a WebSocket, and a server that notes each message and sends it back.</summary>
internal sealed class EchoRoom
{
    private readonly ConcurrentQueue<string> _heard = new();

    public EchoRoom(TestSite site)
    {
        SocketUrl = site.Route(ServeAsync).Replace("http", "ws", StringComparison.Ordinal);
        Page = site.Page(
            $$"""
            <p id=state></p><p id=got></p><script>
            function connect() {
              socket = new WebSocket('{{SocketUrl}}');
              socket.binaryType = 'arraybuffer';
              socket.onopen = () => state.textContent = 'open';
              socket.onclose = e => state.textContent = `closed ${e.code} ${e.reason}`;
              socket.onmessage = e => got.textContent += typeof e.data === 'string' ? e.data : `[${new Uint8Array(e.data)}]`;
            }
            connect();
            </script>
            """
        );
    }

    public string SocketUrl { get; }

    public string Page { get; }

    public string Heard => string.Concat(_heard);

    public async Task JoinAsync(IBrowser user)
    {
        await user.NavigateAsync(Page);
        await Expect(user.Find("#state")).ToHaveTextAsync("open");
    }

    public Task UntilHeardAsync(string all) =>
        Expect(() => Task.FromResult(Heard)).Within(TimeSpan.FromSeconds(20)).ToEqualAsync(all);

    private async Task ServeAsync(HttpContext http)
    {
        using var socket = await http.WebSockets.AcceptWebSocketAsync();
        var buffer = new byte[4096];
        try
        {
            while (await socket.ReceiveAsync(buffer, http.RequestAborted) is { CloseStatus: null } message)
            {
                _heard.Enqueue(Encoding.Latin1.GetString(buffer, 0, message.Count));
                await socket.SendAsync(
                    buffer.AsMemory(0, message.Count),
                    message.MessageType,
                    true,
                    http.RequestAborted
                );
            }

            _heard.Enqueue($"<{(int)socket.CloseStatus!}>");
            await socket.CloseOutputAsync(socket.CloseStatus.Value, socket.CloseStatusDescription, http.RequestAborted);
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException)
        {
            // The test has cut it.
        }
    }
}
