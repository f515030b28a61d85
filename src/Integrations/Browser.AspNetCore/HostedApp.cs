using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// Runs an ASP.NET Core app in the tests' process for the whole run, and gives each session its address as
/// <see cref="RemoteOptions.BaseUrl"/>. The app's warnings and exceptions follow the failure of the test that caused
/// them. To tell tests apart, each reaches the app on a loopback port of its own.
/// </summary>
/// <typeparam name="TEntryPoint">Any type in the app's assembly, such as <c>Program</c>.</typeparam>
/// <example><code>settings with { Services = [new HostedApp&lt;Program&gt;()] }</code></example>
[SuppressMessage(
    "Design",
    "CA1001:Types that own disposable fields should be disposable",
    Justification = "The run calls CompleteAsync, which ends the app."
)]
public sealed class HostedApp<TEntryPoint> : BrowserService
    where TEntryPoint : class
{
    private TestRun? _run;
    private RunningApp<TEntryPoint>? _app;

    /// <summary>
    /// Whether the app is served over HTTPS, with a certificate that is made for the run. Sessions then get
    /// <c>acceptInsecureCerts</c>. By default it is served over HTTP, and its redirection to HTTPS is off.
    /// </summary>
    public bool UseHttps { get; init; }

    /// <summary>Adds or replaces services, after the app has registered its own.</summary>
    public Action<IServiceCollection>? ConfigureServices { get; init; }

    /// <summary>Changes the app's host, such as its environment, settings or logging.</summary>
    public Action<IWebHostBuilder>? ConfigureWebHost { get; init; }

    /// <summary>The app's services, which all tests share.</summary>
    /// <exception cref="InvalidOperationException">The app is not running.</exception>
    public IServiceProvider Services => App.Services;

    private RunningApp<TEntryPoint> App =>
        _app
        ?? throw new InvalidOperationException(
            $"The app is not running. It runs while the tests do, if it is in {nameof(BrowserSettings)}."
                + $"{nameof(BrowserSettings.Services)}."
        );

    /// <summary>The address on which a test reaches the app, for a client of its own.</summary>
    /// <exception cref="InvalidOperationException">The app or the test is not running.</exception>
    public Uri AddressFor(RunningTest test)
    {
        ArgumentNullException.ThrowIfNull(test);
        return App.Ports.AddressOf(test);
    }

    /// <inheritdoc/>
    public override async Task PrepareAsync(RunReport run, CancellationToken cancellationToken)
    {
        var joined = _run ?? throw new InvalidOperationException("Only a run starts it. List it as a service.");
        _app = new RunningApp<TEntryPoint>(joined, UseHttps, Configure);
        await _app.StartAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc/>
    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        var address = App.Ports.Enter(session.Test);
        session.Options = session.Options with { BaseUrl = session.Options.BaseUrl ?? address };
        if (session.User is null && session.Test.Settings.Options.BaseUrl is { } other)
        {
            session.Test.Log($"baseUrl is set, so relative URLs lead to {other} and not to the app.", LogLevel.Warning);
        }

        if (UseHttps)
        {
            // No capabilities mean the best browser installed, headless.
            var capabilities = session.Capabilities ?? Capabilities.FromJson("{}").WithArguments("--headless");
            session.Capabilities = capabilities.With("acceptInsecureCerts", true);
        }

        return Task.CompletedTask;
    }

    /// <inheritdoc/>
    public override Task AfterSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        _app?.Ports.Leave(session.Test);
        return Task.CompletedTask;
    }

    /// <inheritdoc/>
    public override async Task CompleteAsync(RunReport run, CancellationToken cancellationToken)
    {
        if (Interlocked.Exchange(ref _app, null) is { } app)
        {
            await app.DisposeAsync().ConfigureAwait(false);
        }
    }

    internal override void Join(TestRun run) => _run = run;

    private void Configure(IWebHostBuilder builder)
    {
        ConfigureWebHost?.Invoke(builder);
        builder.ConfigureServices(services => ConfigureServices?.Invoke(services));
    }
}
