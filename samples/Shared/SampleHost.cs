namespace Samples;

/// <summary>Serves a sample's Page folder, and its WebSockets, on a free loopback port.</summary>
public static class SampleHost
{
    /// <param name="serveSocket">Talks to one user over <c>/socket</c>, until that user leaves.</param>
    public static async Task<WebApplication> StartAsync(
        Func<HttpContext, System.Net.WebSockets.WebSocket, Task>? serveSocket = null
    )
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
