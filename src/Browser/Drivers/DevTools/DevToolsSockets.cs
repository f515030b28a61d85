namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Reports a session's WebSockets. Only the reading thread calls it.</summary>
internal sealed class DevToolsSockets(DriverHost host)
{
    private const int TextOpcode = 1;
    private const int SwitchingProtocols = 101;

    // A socket over HTTP/2 is accepted with this.
    private const int Ok = 200;

    private readonly Dictionary<string, string> _urls = [];
    private readonly HashSet<string> _open = [];

    public void OnEvent(string method, string id, JsonElement parameters)
    {
        // A socket that is older than the subscription has no URL here.
        var url = _urls.GetValueOrDefault(id, "");
        switch (method)
        {
            case "Network.webSocketCreated":
                _urls[id] = parameters.Text("url");
                break;
            case "Network.webSocketHandshakeResponseReceived"
                when parameters.GetProperty("response").Number("status") is SwitchingProtocols or Ok:
                _open.Add(id);
                host.ReportWebSocketOpened(url);
                break;
            case "Network.webSocketFrameSent":
                host.ReportWebSocketFrame(ReadFrame(url, isSent: true, parameters));
                break;
            case "Network.webSocketFrameReceived":
                host.ReportWebSocketFrame(ReadFrame(url, isSent: false, parameters));
                break;
            case "Network.webSocketClosed":
                _urls.Remove(id);
                if (_open.Remove(id))
                {
                    host.ReportWebSocketClosed(url);
                }

                break;
        }
    }

    private static WebSocketFrame ReadFrame(string url, bool isSent, JsonElement parameters)
    {
        var frame = parameters.GetProperty("response");

        // The payload is missing where the event was too large to read whole.
        var payload = frame.Find("payloadData");
        return frame.Number("opcode") == TextOpcode
            ? new(url, isSent, payload?.GetString() ?? "")
            : new(url, isSent, payload?.GetBytesFromBase64() ?? []);
    }
}
