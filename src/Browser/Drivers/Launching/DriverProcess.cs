using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A WebDriver program on a loopback port. It and its browsers end with this process, and their profiles go with them.
/// </summary>
internal sealed partial class DriverProcess : IAsyncDisposable
{
    private readonly TempFolder _folder;
    private ChildProcess? _child;
    private IDisposable? _watchdog;

    private DriverProcess(Snap? snap) => _folder = new TempFolder(snap);

    public Uri Address { get; private set; } = null!;

    /// <summary>Ends when the program does.</summary>
    public Task Exited { get; private set; } = null!;

    /// <param name="snap">The snap that it or its browser runs in, if any.</param>
    /// <exception cref="SessionStartException">
    /// It exited, or did not listen in time. The message has its last output.
    /// </exception>
    public static async Task<DriverProcess> StartAsync(
        string path,
        DriverInstall install,
        Snap? snap,
        TimeSpan timeout,
        CancellationToken cancellationToken
    )
    {
        var driver = new DriverProcess(snap);
        try
        {
            await driver.RunAsync(path, install, new Deadline(timeout), cancellationToken).ConfigureAwait(false);
            return driver;
        }
        catch
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_child is not null)
        {
            await _child.DisposeAsync().ConfigureAwait(false);
        }

        _watchdog?.Dispose();
        await _folder.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>Reads to the end, since a program blocks once its output is full.</summary>
    private static async Task WatchOutputAsync(StreamReader output, TaskCompletionSource<int> announced)
    {
        using (output)
        {
            while (await output.ReadLineAsync().ConfigureAwait(false) is { } line)
            {
                if (!announced.Task.IsCompleted && Announcement().Match(line) is { Success: true } match)
                {
                    announced.TrySetResult(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture));
                }
            }
        }
    }

    private static async Task<bool> AcceptsAsync(int port, CancellationToken cancellationToken)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, port, cancellationToken).AsTask().IgnoringFailure();
        return client.Connected;
    }

    [GeneratedRegex(@"(?:started successfully on port |Listening on \S+:)(\d{1,5})")]
    private static partial Regex Announcement();

    private async Task RunAsync(
        string path,
        DriverInstall install,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var asked = install.ChoosePort();
        var start = new ProcessStartInfo(
            path,
            install.AnnouncesPort ? [$"--port={asked}", .. install.Arguments] : ["--port", asked]
        )
        {
            RedirectStandardOutput = true,
        };
        _folder.BecomeTempOf(start);
        if (_folder.Snap is not null && install.ProfileRootSwitch is { } profileRoot)
        {
            // A driver that is itself in the snap has its TMPDIR replaced.
            start.ArgumentList.Add($"{profileRoot}={_folder.Path}");
        }

        _child = ChildProcess.Start(start);
        Exited = _child.Process.WaitForExitAsync(CancellationToken.None);
        _watchdog = Watchdog.Tie(_child.Process);
        var output = _child.Process.StandardOutput;
        var port = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        Background.Run(() => WatchOutputAsync(output, port)).IgnoreFailure();
        if (!install.AnnouncesPort)
        {
            var known = int.Parse(asked, CultureInfo.InvariantCulture);
            if (
                await Retry
                    .UntilAsync(
                        async () =>
                            Exited.IsCompleted || await AcceptsAsync(known, cancellationToken).ConfigureAwait(false),
                        deadline,
                        cancellationToken
                    )
                    .ConfigureAwait(false)
            )
            {
                port.TrySetResult(known);
            }
        }

        await Task.WhenAny(port.Task, Exited).WaitAsync(deadline.Remaining, cancellationToken).IgnoringFailure();
        cancellationToken.ThrowIfCancellationRequested();
        Address =
            port.Task.IsCompleted && !Exited.IsCompleted
                ? new UriBuilder(
                    Uri.UriSchemeHttp,
                    IPAddress.Loopback.ToString(),
                    await port.Task.ConfigureAwait(false)
                ).Uri
                : throw new SessionStartException(
                    $"{path} did not start as a WebDriver server. "
                        + $"{await _child.DescribeEndAsync().ConfigureAwait(false)}"
                );
    }
}
