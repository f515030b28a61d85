using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace ExplorationTests.Planted;

/// <summary>
/// A board of messages and tags that is right unless a bug is asked for, and three users to explore it.
/// </summary>
public sealed class Board : IAsyncLifetime
{
    private const Guarantees Everything = (Guarantees)63;

    private readonly ConcurrentDictionary<string, Room> _rooms = new();
    private TestSite _site = null!;
    private string _page = "";

    public IMultiBrowser Users { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        _site = await TestSite.StartAsync();
        _site.Route(ServeAsync, "/board");
        _page = _site.Page(
            await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Planted", "board.html"))
        );
        Users = await MultiRemote.StartAsync(
            ["ann", "bob", "cy"],
            Loopback.Chrome,
            new() { WaitTimeout = TimeSpan.FromSeconds(20) }
        );
    }

    public async ValueTask DisposeAsync()
    {
        await Users.DisposeAsync();
        await _site.DisposeAsync();
    }

    public static async Task EnterAsync(ExplorationStep step, string form)
    {
        await step.Browser.Find($"#{form} input").SetValueAsync(step.Token());
        await step.Browser.PressAsync("Enter");
    }

    /// <summary>Knows how to join, and nothing else.</summary>
    public Explorer Joined(Bug bug = Bug.None, int backOff = 50, IMultiBrowser? users = null) =>
        (users ?? Users)
            .Explore()
            .Join(async user =>
            {
                await user.Browser.NavigateAsync($"{_page}?room={user.Run.Id}&bug={bug}&backOff={backOff}");
                await Expect(user.Browser.Find("output")).ToHaveTextAsync("Online");
            });

    /// <summary>Has the messages alone, and no faults.</summary>
    public Explorer Chat(Bug bug = Bug.None, int backOff = 50) =>
        Joined(bug, backOff)
            .Action("say", step => EnterAsync(step, "say"), weight: 2)
            .Observe("messages", user => user.FindAll("#messages li"), Everything);

    public Explorer Whole(Bug bug = Bug.None) =>
        Chat(bug)
            .Action("tag", step => EnterAsync(step, "tag"))
            .Observe("tags", user => user.FindAll("#tags li"), Everything)
            .Faults(Fault.Offline, Fault.Stall, Fault.LoseReplies, Fault.Reload);

    private async Task ServeAsync(HttpContext http)
    {
        using var socket = await http.WebSockets.AcceptWebSocketAsync();
        var query = http.Request.Query;
        var room = _rooms.GetOrAdd(query["room"]!, _ => new Room(Enum.Parse<Bug>(query["bug"]!)));
        var outbox = room.Enter(int.Parse(query["since"]!, null));
        var sending = SendAsync();
        await ReceiveAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        outbox.Writer.Complete();
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        async Task SendAsync()
        {
            await foreach (var entry in outbox.Reader.ReadAllAsync())
            {
                await socket.SendAsync(Encoding.UTF8.GetBytes(entry), WebSocketMessageType.Text, true, default);
            }
        }

        async Task ReceiveAsync()
        {
            while (await JsonNode.ParseAsync(WebSocketStream.CreateReadableMessageStream(socket)) is { } entry)
            {
                room.Add(entry);
            }
        }
    }

    private sealed class Room(Bug bug)
    {
        private readonly List<JsonNode> _log = [];
        private readonly List<Channel<string>> _outboxes = [];

        public Channel<string> Enter(int since)
        {
            lock (_log)
            {
                var outbox = Channel.CreateUnbounded<string>();
                var hidesLate = bug == Bug.LateNotStored && since == 0;
                foreach (var entry in _log.Skip(since).Where(entry => !hidesLate || entry["isLate"] is null))
                {
                    outbox.Writer.TryWrite(entry.ToJsonString());
                }

                _outboxes.Add(outbox);
                return outbox;
            }
        }

        public void Add(JsonNode entry)
        {
            lock (_log)
            {
                if (bug == Bug.NoDeduplication || !_log.Exists(other => JsonNode.DeepEquals(other["id"], entry["id"])))
                {
                    entry["seq"] = _log.Count + 1;
                    _log.Add(entry);
                    _outboxes.ForEach(outbox => outbox.Writer.TryWrite(entry.ToJsonString()));
                }
            }
        }
    }
}
