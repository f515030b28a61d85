using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace Fluent.Browser.AspNetCore;

/// <summary>Starts Kestrel on loopback alone, and blames each request on the test that sent it.</summary>
internal sealed class TestAwareServer(IServer kestrel, LoopbackEndpoint endpoint, TestPorts ports) : IServer
{
    public IFeatureCollection Features => kestrel.Features;

    public Task StartAsync<TContext>(IHttpApplication<TContext> application, CancellationToken cancellationToken)
        where TContext : notnull
    {
        // Only now has the app had its last say, which may be app.Run(url).
        var addresses = Features.GetRequiredFeature<IServerAddressesFeature>();
        addresses.Addresses.Clear();
        addresses.Addresses.Add(endpoint.Address);
        addresses.PreferHostingUrls = true;
        return kestrel.StartAsync(new Application<TContext>(application, ports), cancellationToken);
    }

    public Task StopAsync(CancellationToken cancellationToken) => kestrel.StopAsync(cancellationToken);

    public void Dispose()
    {
        // The container disposes Kestrel.
    }

    private sealed class Application<TContext>(IHttpApplication<TContext> app, TestPorts ports)
        : IHttpApplication<TContext>
        where TContext : notnull
    {
        public TContext CreateContext(IFeatureCollection contextFeatures)
        {
            // Here and not in a middleware, so that it also holds when Kestrel logs an exception that none caught.
            Blame.Test = ports.TestOn(contextFeatures.GetRequiredFeature<IHttpConnectionFeature>().LocalPort);
            return app.CreateContext(contextFeatures);
        }

        public Task ProcessRequestAsync(TContext context) => app.ProcessRequestAsync(context);

        public void DisposeContext(TContext context, Exception? exception) => app.DisposeContext(context, exception);
    }
}
