using System.Collections.Concurrent;
using System.Net.WebSockets;
using Fluent.Browser.Multiremote;
using Microsoft.AspNetCore.Http;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

/// <summary>
/// Records a real trace once. The first of twelve users posts a note, and the last two never get it, since they are
/// offline. The second is in Firefox.
/// </summary>
public sealed class TwelveUsers : IAsyncLifetime
{
    private static readonly string[] Names =
    [
        "ann",
        "anna",
        "bob",
        "cy",
        "dee",
        "eve",
        "fay",
        "gus",
        "hal",
        "ida",
        "jo",
        "kim",
    ];

    private readonly Scratch _folder = new();
    private readonly ConcurrentDictionary<WebSocket, bool> _sockets = new();

    public string Url => new Uri(_folder["board.html"]).AbsoluteUri;

    public async ValueTask InitializeAsync()
    {
        await using var site = await TestSite.StartAsync();
        var page = site.Page(
            $$"""
            <h1>Board</h1><input><button onclick="socket.send(document.querySelector('input').value)">Post</button><ul></ul>
            <script>
              const socket = new WebSocket('{{site.Route(RelayAsync)}}');
              socket.onopen = () => document.title = 'Open';
              socket.onmessage = ({ data }) => document.querySelector('ul').innerHTML += `<li>${data}`;
            </script>
            """
        );
        await using var users = await MultiRemote.StartAsync(
            Names.ToDictionary(name => name, name => Browsers.Named(name == "anna" ? "firefox" : "chrome")),
            new() { WaitTimeout = TimeSpan.FromSeconds(60) }
        );
        await using var trace = await users.StartTraceAsync(_folder["board.html"]);
        await users.NavigateAsync(page);
        await Expect(users).ToHaveTitleAsync("Open");
        await users.Only("jo", "kim").ThrottleNetworkAsync(NetworkConditions.Offline);
        await users["ann"].Find("input").SetValueAsync("Lunch?");
        await users["ann"].Find("button").ClickAsync();
        await Expect(users.Except("jo", "kim").Find("li")).ToHaveTextAsync("Lunch?");
        await Assert.ThrowsAnyAsync<BrowserException>(() =>
            Expect(users.Find("li")).Within(TimeSpan.FromSeconds(1)).ToHaveTextAsync("Lunch?")
        );
    }

    public ValueTask DisposeAsync()
    {
        _folder.Dispose();
        return default;
    }

    private async Task RelayAsync(HttpContext http)
    {
        using var socket = await http.WebSockets.AcceptWebSocketAsync();
        _sockets[socket] = true;
        var buffer = new byte[100];
        var message = await socket.ReceiveAsync(buffer, http.RequestAborted);
        foreach (var other in _sockets.Keys.Where(_ => message.MessageType == WebSocketMessageType.Text))
        {
            // An offline user's socket is gone.
            await other
                .SendAsync(
                    new ArraySegment<byte>(buffer, 0, message.Count),
                    message.MessageType,
                    true,
                    http.RequestAborted
                )
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await socket.ReceiveAsync(buffer, http.RequestAborted);
    }
}
