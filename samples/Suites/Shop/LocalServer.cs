using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Shop;

/// <summary>A service with a web server on a free loopback port, for the length of the run.</summary>
public abstract class LocalServer : BrowserService
{
    private WebApplication? _app;

    protected Uri Address => new(_app!.Urls.First());

    public override Task PrepareAsync(RunReport run, CancellationToken cancellationToken)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, Guest>();
        _app = builder.Build();
        Map(_app);
        return _app.StartAsync(cancellationToken);
    }

    public override Task CompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        _app?.DisposeAsync().AsTask() ?? Task.CompletedTask;

    protected abstract void Map(WebApplication app);

    /// <summary>Leaves Ctrl+C to the test runner.</summary>
    private sealed class Guest : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
