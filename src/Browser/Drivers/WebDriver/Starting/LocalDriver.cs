using Fluent.Browser.Drivers.Launching;
using Nito.Disposables;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Sessions on a driver that we start. They share one where it holds several, and it ends with the last of them.
/// </summary>
internal static class LocalDriver
{
    private static readonly SharedProcesses<DriverProcess> Running = new(driver => !driver.Exited.IsCompleted);

    /// <returns>The session, and a lease on the driver to dispose after it.</returns>
    public static async Task<(ServerSession Session, IAsyncDisposable Lease)> StartAsync(
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var install = DriverInstall.For(capabilities);
        var (path, browser) = await install.FindAsync(capabilities, cancellationToken).ConfigureAwait(false);
        capabilities = capabilities.BrowserName is null
            ? capabilities.With("browserName", install.BrowserName)
            : capabilities;
        var snap = host.Folder.Snap = install.SnapOf(path, browser);
        capabilities = browser is null ? capabilities : capabilities.WithBinary(browser);
        capabilities = snap is null ? capabilities : SnapCapabilities.Adapt(capabilities, path, host.Folder);
        var settings = install.HoldsManySessions ? $"{path}\0{snap}" : Guid.NewGuid().ToString();
        var (driver, lease) = await Running
            .AcquireAsync(settings, LaunchAsync, cancellationToken)
            .ConfigureAwait(false);
        try
        {
            var session = await SessionStarter
                .CreateAsync(driver.Address, capabilities, host, cancellationToken)
                .ConfigureAwait(false);
            _ = driver.Exited.ContinueWith(
                _ => host.ReportLost($"{install.Command} crashed or exited"),
                host.Closed,
                TaskContinuationOptions.None,
                TaskScheduler.Default
            );
            var started = DriversBrowser.Of(session.Granted);
            return (
                session,
                AsyncDisposable.Create(async () =>
                {
                    await started.DisposeIfAnyAsync().ConfigureAwait(false);
                    await lease.DisposeAsync().ConfigureAwait(false);
                })
            );
        }
        catch (Exception error)
        {
            await lease.DisposeAsync().ConfigureAwait(false);
            if (browser is not null && MeansChromiumExited(error))
            {
                var advice = await ChromiumSandbox
                    .DiagnoseAsync(browser, capabilities, cancellationToken)
                    .ConfigureAwait(false);
                if (advice.Length > 0)
                {
                    throw new SessionStartException(advice + error.Message, error);
                }
            }

            throw;
        }

        Task<DriverProcess> LaunchAsync(CancellationToken token)
        {
            host.Logger.StartingProgram(path);
            return DriverProcess.StartAsync(path, install, snap, host.Options.RequestTimeout, token);
        }
    }

    private static bool MeansChromiumExited(Exception error) =>
        error.InnerException is ProtocolException refusal
        && refusal.Mentions("Chrome instance exited", "failed to start", "DevToolsActivePort", "from pipe");
}
