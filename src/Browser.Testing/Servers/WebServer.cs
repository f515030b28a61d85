using System.Text.RegularExpressions;

namespace Fluent.Browser.Testing;

/// <summary>The server under <c>webServer</c> in the settings, from before the first test to after the last.</summary>
internal sealed partial class WebServer(WebServerSettings settings, TestRun run) : IAsyncDisposable
{
    // Masking a value such as "1" or "true" would garble every report.
    private const int ShortestSecret = 6;

    private readonly SecretVault _secrets = new();
    private LogFile? _log;
    private ShellCommand? _command;
    private volatile bool _isEnding;

    /// <summary>Starts the server, or finds it running, and waits until it is ready.</summary>
    /// <exception cref="BrowserException">It is not, and will not be.</exception>
    public async Task StartAsync()
    {
        using var probe = new ServerProbe(settings.Url);
        if (!await probe.IsPortTakenAsync(run.Cancelled).ConfigureAwait(false))
        {
            Launch();
        }
        else if (!settings.ReuseExisting)
        {
            throw Failure(
                $"was not started, because port {settings.Url.Port} is in use. "
                    + "End what is using it, or set \"reuseExisting\" to test against that."
            );
        }

        await WaitUntilReadyAsync(probe).ConfigureAwait(false);
        StopRunOnExitAsync().IgnoreFailure();
    }

    public async ValueTask DisposeAsync()
    {
        _isEnding = true;
        await _command.DisposeIfAnyAsync().ConfigureAwait(false);
        _log?.Dispose();
    }

    [GeneratedRegex("key|token|password|secret|connection_?string", RegexOptions.IgnoreCase)]
    private static partial Regex NameOfSecret();

    [GeneratedRegex(@"\e\[[0-9;?]*[A-Za-z]")]
    private static partial Regex TerminalCode();

    private void Launch()
    {
        if (!Directory.Exists(settings.WorkingDirectory))
        {
            throw Failure($"was not started, because its workingDirectory {settings.WorkingDirectory} does not exist.");
        }

        foreach (var (name, value) in settings.Environment)
        {
            if (value is { Length: >= ShortestSecret } && NameOfSecret().IsMatch(name))
            {
                _secrets.Add(new Secret(value));
            }
        }

        var part = run.Report.Settings.Shard is { } shard ? $".{shard.Number}-of-{shard.Count}" : "";
        _log = new LogFile(run.Report, $"web-server{part}.log");
        _command = new ShellCommand(settings, line => OnLine(TerminalCode().Replace(line, "")));
    }

    private void OnLine(string line)
    {
        _log!.Write(line);
        foreach (var listener in run.ServerListeners.Entries)
        {
            listener.Value(line);
        }
    }

    private Task<bool> WaitUntilReadyAsync(ServerProbe probe) =>
        Deadline.LimitAsync(
            settings.Timeout,
            token => Retry.UntilAsync(() => IsReadyAsync(probe, token), new Deadline(Timeout.InfiniteTimeSpan), token),
            () => Failure($"was not ready after {Deadline.Describe(settings.Timeout)}. {probe.LastAnswer}"),
            run.Cancelled
        );

    private async Task<bool> IsReadyAsync(ServerProbe probe, CancellationToken cancellationToken)
    {
        if (_command?.Ended is { IsCompleted: true } ended)
        {
            throw Failure($"exited with code {await ended.ConfigureAwait(false)} before it was ready.");
        }

        return await probe.IsReadyAsync(cancellationToken).ConfigureAwait(false);
    }

    private async Task StopRunOnExitAsync()
    {
        if (_command is null)
        {
            return;
        }

        var exitCode = await _command.Ended.ConfigureAwait(false);
        if (!_isEnding)
        {
            run.Stop(Failure($"exited with code {exitCode} while tests were running."));
        }
    }

    private BrowserException Failure(string whatHappened) =>
        new($"The web server at {settings} {whatHappened} {_log?.DescribeEnd()}".TrimEnd());
}
