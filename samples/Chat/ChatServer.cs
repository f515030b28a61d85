using System.Net.WebSockets;

namespace Chat;

/// <summary>The application under test: one chat room, served on a free loopback port.</summary>
public static class ChatServer
{
    public static async Task<WebApplication> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory, WebRootPath = "Page" });
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.WebHost.UseUrls("http://127.0.0.1:0");

        var room = new ChatRoom();
        var app = builder.Build();
        app.UseWebSockets().UseDefaultFiles().UseStaticFiles();
        app.Map("/room", async (HttpContext http, string name) =>
        {
            using var socket = await http.WebSockets.AcceptWebSocketAsync();
            try
            {
                await room.ServeAsync(name, socket, http.RequestAborted);
            }
            catch (Exception error) when (error is WebSocketException or OperationCanceledException)
            {
                // The user closed the browser.
            }
        });
        await app.StartAsync();
        return app;
    }
}
