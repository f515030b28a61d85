using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace WindowsProgram;

/// <summary>One page on loopback: a board that its visitors share, with a file to save and one to give.</summary>
internal sealed class Site : IDisposable
{
    private const string Page = """
        <!doctype html><meta charset=utf-8>
        <input id=text><button onclick="fetch('/say/' + encodeURIComponent(text.value))">Say</button><p id=board></p>
        <input type=file><a id=save download="résumé 1.txt">Save</a>
        <script>
          save.href = URL.createObjectURL(new Blob(['notes']));
          setInterval(() => fetch('/board').then(async reply => board.textContent = await reply.text(), () => {}), 200);
        </script>
        """;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<string> _said = new();

    public Site()
    {
        _listener.Start();
        _ = AcceptAsync();
    }

    public string Url => $"http://{_listener.LocalEndpoint}/";

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = AnswerAsync(await _listener.AcceptTcpClientAsync());
        }
    }

    private async Task AnswerAsync(TcpClient client)
    {
        using (client)
        {
            using var request = new StreamReader(client.GetStream());
            var path = (await request.ReadLineAsync())?.Split(' ')[1] ?? "";
            while (await request.ReadLineAsync() is { Length: > 0 })
            {
                // No header matters.
            }

            if (path.Split('/') is ["", "say", var text])
            {
                _said.Enqueue(Uri.UnescapeDataString(text));
            }

            var body = path == "/" ? Page : string.Join(", ", _said);
            var response = $"HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nConnection: close\r\n\r\n{body}";
            await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(response));
        }
    }
}
