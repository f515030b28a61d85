using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.AspNetCore;

/// <summary>The app during one run. If it stops by itself, so does the run.</summary>
internal sealed class RunningApp<TEntryPoint> : IAsyncDisposable
    where TEntryPoint : class
{
    private static readonly string Name = typeof(TEntryPoint).Assembly.GetName().Name!;

    private readonly TestRun _run;
    private readonly AppLog _log;
    private readonly LoopbackEndpoint _endpoint;
    private readonly AppFactory<TEntryPoint> _factory;
    private CancellationTokenRegistration _onStopping;

    public RunningApp(TestRun run, bool useHttps, Action<IWebHostBuilder> configure)
    {
        _run = run;
        _log = new AppLog(run, Name);
        _endpoint = new LoopbackEndpoint(useHttps);
        Ports = new TestPorts(_endpoint.Scheme);
        _factory = new AppFactory<TEntryPoint>(_endpoint, configure, Intercept);
    }

    public TestPorts Ports { get; }

    public IServiceProvider Services => _factory.Services;

    /// <exception cref="BrowserException">The app threw, or ended without listening.</exception>
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            // The factory blocks until the app listens.
            await Task.Run(_factory.StartServer, cancellationToken).WaitAsync(cancellationToken).ConfigureAwait(false);
            if (!Ports.Transport.IsListening)
            {
                throw new InvalidOperationException("Its entry point returned, and left no server running.");
            }

            _log.HasStarted = true;
            _onStopping = Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping.Register(StopRun);
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            // An app that fails quickly is disposed before the factory looks at it, and only its log has the cause.
            var cause = error is ObjectDisposedException ? _log.LastException ?? error : error;
            throw Failure($"did not start. {cause.Message}", cause);
        }
    }

    public async ValueTask DisposeAsync()
    {
        using (_log)
        using (_endpoint)
        {
            await _onStopping.DisposeAsync().ConfigureAwait(false);
            await _factory.DisposeAsync().ConfigureAwait(false);
        }
    }

    private void Intercept(IServiceCollection services)
    {
        Ports.Transport.AddTo(services);
        services.Decorate<IServer>(kestrel => new TestAwareServer(kestrel, _endpoint, Ports));

        // The factory and not a provider, since libraries such as Serilog replace the factory and ignore providers.
        services.Decorate<ILoggerFactory>(own => new TappedLoggerFactory(own, _log));
    }

    private void StopRun() => _run.Stop(Failure("stopped while tests were running.", null));

    private BrowserException Failure(string whatHappened, Exception? cause) =>
        new(ReportText.Clean($"The app {Name} {whatHappened}\n{_log.DescribeEnd()}"), cause);
}
