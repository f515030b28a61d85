using System.Collections.Concurrent;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace TestKit;

/// <summary>A web server on loopback whose routes tests add as they go.</summary>
public sealed class TestSite : IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, RequestDelegate> _routes = new();
    private readonly WebApplication _app;
    private int _paths;

    private TestSite(Action<WebApplication>? configure, Action<WebApplicationBuilder>? build)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.Zero);
        builder.Services.AddSingleton<IHostLifetime, Unsignalled>();
        build?.Invoke(builder);
        _app = builder.Build();
        _app.UseWebSockets();
        _app.Use(
            (http, next) => _routes.TryGetValue(http.Request.Path.Value!, out var route) ? route(http) : next(http)
        );
        configure?.Invoke(_app);
    }

    /// <summary>Without a trailing slash.</summary>
    public string Origin => _app.Urls.First();

    public static async Task<TestSite> StartAsync(
        Action<WebApplication>? configure = null,
        Action<WebApplicationBuilder>? build = null
    )
    {
        var site = new TestSite(configure, build);
        await site._app.StartAsync();
        return site;
    }

    /// <summary>A site over HTTPS, with a certificate that no browser trusts.</summary>
    public static Task<TestSite> StartSecureAsync() =>
        StartAsync(build: builder =>
            builder
                .WebHost.UseKestrelHttpsConfiguration()
                .UseUrls("https://127.0.0.1:0")
                .ConfigureKestrel(kestrel =>
                    kestrel.ConfigureHttpsDefaults(https => https.ServerCertificate = SelfSigned.Certificate)
                )
        );

    /// <summary>The same URL under another site's name, which browsers put in another process.</summary>
    public static string CrossSite(string url) => url.Replace("127.0.0.1", "localhost", StringComparison.Ordinal);

    /// <summary>Serves a path, or a new one, and gives its URL.</summary>
    public string Route(RequestDelegate handle, string? path = null)
    {
        path ??= $"/{Interlocked.Increment(ref _paths)}";
        _routes[path] = handle;
        return Origin + path;
    }

    /// <summary>Serves a page, and gives its URL.</summary>
    public string Page(string html) =>
        Route(Results.Content($"<!doctype html><meta charset=utf-8>{html}", "text/html").ExecuteAsync);

    /// <summary>Gives a URL that is never answered.</summary>
    public string Silence() =>
        Route(async http =>
            await Task.Delay(Timeout.Infinite, http.RequestAborted)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing)
        );

    /// <summary>Gives the URL of a WebSocket that sends back what it gets.</summary>
    public string Echo() =>
        Route(async http =>
            {
                using var socket = await http.WebSockets.AcceptWebSocketAsync();
                using var stream = WebSocketStream.Create(socket, WebSocketMessageType.Text);
                await stream
                    .CopyToAsync(stream, http.RequestAborted)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            })
            .Replace("http", "ws", StringComparison.Ordinal);

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    /// <summary>The usual lifetime would take Ctrl+C and SIGTERM for itself, and leave the tests running.</summary>
    private sealed class Unsignalled : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
