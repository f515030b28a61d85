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
        capabilities = browser is null ? capabilities : capabilities.WithBinary(browser);
        var (driver, lease) = await Running
            .AcquireAsync(install.HoldsManySessions ? path : Guid.NewGuid().ToString(), LaunchAsync, cancellationToken)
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
                AsyncDisposable.Create(() =>
                {
                    started?.Dispose();
                    return lease.DisposeAsync();
                })
            );
        }
        catch
        {
            await lease.DisposeAsync().ConfigureAwait(false);
            throw;
        }

        Task<DriverProcess> LaunchAsync(CancellationToken token)
        {
            host.Logger.StartingProgram(path);
            return DriverProcess.StartAsync(path, install, host.Options.RequestTimeout, token);
        }
    }
}
