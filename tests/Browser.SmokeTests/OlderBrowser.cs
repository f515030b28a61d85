using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace SmokeTests;

/// <summary>
/// The installed browser, made to lack some commands, events and parameters. Their names are changed on the way, so it
/// refuses the commands and ignores the parameters as an older one does.
/// </summary>
internal static class OlderBrowser
{
    private const string AddressFile = "WebDriverBiDiServer.json";

    public static WatchedBrowser Chromium(params string[] unknown)
    {
        var renames = string.Concat(unknown.Select(name => $"s/\"{name}\"/\"{name}Unknown\"/;"));
        return new WatchedBrowser(
            $$"""
            sed -uz '{{renames}}' <&3 |
              "${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}" "$@" 3<&0
            """
        );
    }

    /// <summary>Firefox runs in a copy of its profile, and the original gets the address of the site.</summary>
    public static WatchedBrowser Firefox(TestSite site, params string[] unknown)
    {
        var firefox = new WatchedBrowser(
            $$"""
            while [ "$1" != --profile ]; do shift; done
            cp -r "$2" "$2-real"
            "${FIREFOX_BIN:-$(command -v firefox || command -v firefox-esr)}" \
              -headless --no-remote --profile "$2-real" --remote-debugging-port 0 &
            until [ -s "$2-real/{{AddressFile}}" ]; do sleep 0.1; done
            echo '{"ws_host":"127.0.0.1","ws_port":{{new Uri(site.Origin).Port}}}' >"$2/{{AddressFile}}"
            wait
            """,
            Capabilities.Firefox()
        );
        site.Route(
            async http =>
            {
                using var client = await http.WebSockets.AcceptWebSocketAsync();
                using var browser = new ClientWebSocket();
                await browser.ConnectAsync(AddressOf(firefox), http.RequestAborted);
                await Task.WhenAny(CarryAsync(client, browser, unknown), CarryAsync(browser, client, unknown));
            },
            "/session"
        );
        return firefox;
    }

    private static Uri AddressOf(WatchedBrowser firefox)
    {
        var profile = firefox.Arguments.SkipWhile(argument => argument != "--profile").ElementAt(1);
        var address = JsonNode.Parse(File.ReadAllText(Path.Combine($"{profile}-real", AddressFile)))!;
        return new Uri($"ws://{address["ws_host"]}:{address["ws_port"]}/session");
    }

    private static async Task CarryAsync(WebSocket from, WebSocket to, string[] unknown)
    {
        while (from.State == WebSocketState.Open)
        {
            using var reader = new StreamReader(WebSocketStream.CreateReadableMessageStream(from));
            var message = await reader.ReadToEndAsync();
            var renamed = unknown.Aggregate(message, (text, name) => text.Replace($"\"{name}\"", $"\"{name}Unknown\""));
            await to.SendAsync(Encoding.UTF8.GetBytes(renamed), WebSocketMessageType.Text, true, default);
        }
    }
}
