namespace Fluent.Browser.Engine;

/// <summary>What Script/Standalone/sockets.js says about a WebSocket.</summary>
internal sealed class SocketNote(string json)
{
    private readonly JsonElement _json = Json.Parse(json);

    /// <summary>
    /// An expression for the page's own world that gives the script's hub, which it installs if need be.
    /// </summary>
    public static string Hub => field ??= $"{PageScriptSource.Function("socketHub", "sockets")}()";

    /// <summary>Like <see cref="Hub"/>, but it gives undefined where there is none.</summary>
    public static string HubIfAny => "window[window.Symbol.for('fluent-browser.sockets')]";

    /// <summary>One of open, sent, received, closing, error, close and gone.</summary>
    public string Kind => _json.Text("kind");

    public string SocketId => _json.Text("id");

    public string Url => _json.Text("url");

    /// <summary>Null unless it is about a message.</summary>
    public WebSocketFrame? ToFrame() =>
        _json.TextOrNull("text") is { } text ? new(Url, Kind == "sent", text)
        : _json.Find("base64") is { } binary ? new(Url, Kind == "sent", binary.GetBytesFromBase64())
        : null;

    /// <summary>The note as it came, which is also the order to do what it tells of.</summary>
    public override string ToString() => json;
}
