using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ToolTests;

/// <summary>Talks to an inspector as its page does.</summary>
internal sealed class InspectorClient : IDisposable
{
    private readonly ClientWebSocket _socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));

    public static Task<Uri> UntilOpenedAsync(IBrowser browser)
    {
        var opened = new TaskCompletionSource<Uri>(TaskCreationOptions.RunContinuationsAsynchronously);
        browser.Once<InspectorOpened>(inspector => opened.SetResult(inspector.Url));
        return opened.Task.WaitAsync(TimeSpan.FromMinutes(2));
    }

    public static async Task<InspectorClient> ConnectAsync(Uri url, string? origin = null)
    {
        var client = new InspectorClient();
        client._socket.Options.SetRequestHeader("Origin", origin ?? url.GetLeftPart(UriPartial.Authority));
        await client._socket.ConnectAsync(new UriBuilder(url) { Scheme = "ws" }.Uri, client._patience.Token);
        return client;
    }

    public Task SendAsync(object request)
    {
        var json = JsonSerializer.SerializeToNode(request)!;
        json["id"] = 1;
        return _socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(json), WebSocketMessageType.Text, true, default);
    }

    /// <summary>Gives the next message of a type that has the text in it.</summary>
    public async Task<JsonNode> UntilAsync(string type, string text = "")
    {
        while (true)
        {
            using var stream = WebSocketStream.CreateReadableMessageStream(_socket);
            var message = (await JsonNode.ParseAsync(stream, cancellationToken: _patience.Token))!;
            if ((string?)message["type"] == type && message.ToJsonString().Contains(text, StringComparison.Ordinal))
            {
                return message;
            }
        }
    }

    public void Dispose()
    {
        _socket.Dispose();
        _patience.Dispose();
    }
}
