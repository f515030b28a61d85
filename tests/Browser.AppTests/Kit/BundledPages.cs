using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;

namespace AppTests.Kit;

/// <summary>Serves each bundle of Web/pages as a page, and the hub of the chat.</summary>
public sealed class BundledPages : IAsyncLifetime
{
    public TestSite Site { get; private set; } = null!;

    public async ValueTask InitializeAsync() =>
        Site = await TestSite.StartAsync(
            app =>
            {
                app.UseStaticFiles(
                    new StaticFileOptions { FileProvider = new PhysicalFileProvider(AppServer.Installed("web/dist")) }
                );
                app.MapHub<ChatHub>("/hub");
                app.MapGet("/pages/{name:alpha}", (string name) => Results.Content(PageOf(name), "text/html"));
            },
            builder => builder.Services.AddSignalR(hubs => hubs.KeepAliveInterval = TimeSpan.FromMilliseconds(200))
        );

    public string UrlOf(string page) => $"{Site.Origin}/pages/{page}";

    public ValueTask DisposeAsync() => Site.DisposeAsync();

    private static string PageOf(string name) =>
        $"<!doctype html><meta charset=utf-8><link rel=stylesheet href=/{name}.css><body>"
        + $"<script type=module src=/{name}.js></script>";

    public sealed class ChatHub : Hub
    {
        public Task Say(string text) => Clients.All.SendAsync("said", text);
    }
}
