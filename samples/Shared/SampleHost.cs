using System.Collections.Concurrent;
using System.Net.WebSockets;

namespace Samples;

/// <summary>Serves a sample's Page folder, and its WebSockets, on a free loopback port.</summary>
public static class SampleHost
{
    /// <summary>
    /// Gives each value of the socket's <c>room</c> parameter a room that keeps and passes on every message.
    /// </summary>
    public static Task<WebApplication> StartRoomsAsync(WebSocketMessageType type)
    {
        var rooms = new ConcurrentDictionary<string, Room>();
        return StartAsync(
            (http, socket) =>
            {
                var room = rooms.GetOrAdd($"{http.Request.Query["room"]}", _ => new Room(type));
                return room.ServeAsync(socket, message => room.Publish(message, keep: true), http.RequestAborted);
            }
        );
    }

    /// <param name="serveSocket">Talks to one user over <c>/socket</c>, until that user leaves.</param>
    public static async Task<WebApplication> StartAsync(Func<HttpContext, WebSocket, Task>? serveSocket = null)
    {
        var builder = WebApplication.CreateSlimBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory, WebRootPath = "Page" }
        );
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.WebHost.UseUrls("http://127.0.0.1:0");

        var app = builder.Build();
        app.UseWebSockets().UseDefaultFiles().UseStaticFiles();
        if (serveSocket is not null)
        {
            app.Map("/socket", async http =>
            {
                using var socket = await http.WebSockets.AcceptWebSocketAsync();
                await serveSocket(http, socket);
            });
        }

        await app.StartAsync();
        return app;
    }
}
