using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.StaticWebAssets;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Console;

namespace Fluent.Browser.AspNetCore;

/// <summary>Builds the app on Kestrel, as a guest in the tests' process.</summary>
internal sealed class AppFactory<TEntryPoint> : WebApplicationFactory<TEntryPoint>
    where TEntryPoint : class
{
    private readonly LoopbackEndpoint _endpoint;
    private readonly Action<IWebHostBuilder> _configure;
    private readonly Action<IServiceCollection> _intercept;

    /// <param name="configure">The user's changes.</param>
    /// <param name="intercept">Runs last, when all services are registered, Kestrel included.</param>
    public AppFactory(
        LoopbackEndpoint endpoint,
        Action<IWebHostBuilder> configure,
        Action<IServiceCollection> intercept
    )
    {
        _endpoint = endpoint;
        _configure = configure;
        _intercept = intercept;
        ContentRoot.Announce(typeof(TEntryPoint).Assembly);
        UseKestrel();
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.ConfigureAppConfiguration(ServeStaticAssets);
        builder.ConfigureServices(LeaveConsoleAlone);
        _configure(builder);
    }

    protected override IHost CreateHost(IHostBuilder builder) =>
        base.CreateHost(builder.ConfigureServices(_endpoint.Apply).ConfigureServices(_intercept));

    /// <summary>Outside Development an app expects to have been published, with its assets in one folder.</summary>
    private static void ServeStaticAssets(WebHostBuilderContext context, IConfigurationBuilder configuration)
    {
        if (!context.HostingEnvironment.IsDevelopment())
        {
            StaticWebAssetsLoader.UseStaticWebAssets(context.HostingEnvironment, context.Configuration);
        }
    }

    private static void LeaveConsoleAlone(IServiceCollection services)
    {
        // Frameworks would show its lines, unmasked, under whichever test is running.
        var consoleLoggers = services.Where(service => service.ImplementationType == typeof(ConsoleLoggerProvider));
        foreach (var logger in consoleLoggers.ToList())
        {
            services.Remove(logger);
        }

        services.AddSingleton<IHostLifetime, GuestLifetime>();
    }

    /// <summary>The usual lifetime swallows Ctrl+C, which must end the tests.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
