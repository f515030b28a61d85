using System.Diagnostics;
using System.Runtime.CompilerServices;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Tool;

internal enum Health
{
    Works,

    /// <summary>It is not installed, which matters only to tests that ask for it.</summary>
    Absent,
    Fails,
}

/// <summary>What was found out about one browser or driver.</summary>
internal sealed record Finding(Health Health, string Title, params string[] Details);

/// <summary>Looks for browsers and drivers where a session would, and tries each. It downloads nothing.</summary>
internal static class Checkup
{
    private const string Page = "data:text/html,<button onclick=\"this.textContent='Done'\">Try</button>";

    private static readonly RemoteOptions Patient = new()
    {
        RequestTimeout = TimeSpan.FromSeconds(60),
        WaitTimeout = TimeSpan.FromSeconds(30),
    };

    private static readonly (BrowserInstall Install, Capabilities Capabilities, string Source)[] Browsers =
    [
        (BrowserInstall.Chrome, Capabilities.Chrome(), "on Debian: apt-get install chromium"),
        (BrowserInstall.Edge, Capabilities.Edge(), "from Microsoft"),
        (BrowserInstall.Firefox, Capabilities.Firefox(), "on Debian: apt-get install firefox-esr"),
    ];

    public static async IAsyncEnumerable<Finding> RunAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (var (install, capabilities, source) in Browsers)
        {
            var (finding, binary) = await CheckBrowserAsync(install, capabilities, source, cancellationToken);
            yield return finding;
            var working = finding.Health == Health.Works ? capabilities.WithBinary(binary!) : null;
            yield return await CheckDriverAsync(DriverInstall.For(capabilities), working, cancellationToken);
        }

        const string ShellSource = "on Debian: apt-get install chromium-headless-shell";
        var shell = await CheckBrowserAsync(
            HeadlessShell.Install,
            Capabilities.ChromeHeadlessShell(),
            ShellSource,
            cancellationToken
        );
        yield return shell.Finding;
    }

    private static async Task<(Finding Finding, string? Binary)> CheckBrowserAsync(
        BrowserInstall install,
        Capabilities capabilities,
        string source,
        CancellationToken cancellationToken
    )
    {
        string? binary;
        try
        {
            binary = BrowserFinder.FindInstalled(capabilities, [install]);
        }
        catch (SessionStartException error)
        {
            return (new(Health.Fails, install.Title, error.Message, $"Correct {install.Variable}, or unset it."), null);
        }

        if (binary is null)
        {
            var places = install.Commands.Select(command => $"{command} on PATH").Concat(install.UsualPaths);
            var search = $"Looked for {string.Join(", ", places)}.";
            var remedy = $"To use it, install it ({source}), or name its executable with {install.Variable}.";
            return (new(Health.Absent, install.Title, search, remedy), null);
        }

        var finding = await TryAsync(
            $"{install.Title} at {binary}{NamedBy(install.Variable)}",
            capabilities.WithBinary(binary),
            Patient,
            $"Install it again ({source}), or name another executable with {install.Variable}.",
            cancellationToken
        );
        return (finding, binary);
    }

    /// <param name="browser">Null if its browser is absent or fails.</param>
    private static async Task<Finding> CheckDriverAsync(
        DriverInstall driver,
        Capabilities? browser,
        CancellationToken cancellationToken
    )
    {
        var path = Environment.GetEnvironmentVariable(driver.Variable) is { Length: > 0 } named
            ? named
            : BrowserFinder.OnPath(driver.Command);
        if (path is null)
        {
            return new(
                Health.Absent,
                driver.Command,
                $"Only sessions over WebDriver need it. For those, put it on PATH, or name it with {driver.Variable}."
            );
        }

        var title = $"{driver.Command} at {path}{NamedBy(driver.Variable)}";
        if (!File.Exists(path))
        {
            return new(Health.Fails, title, $"There is no such file. Correct {driver.Variable}, or unset it.");
        }

        return browser is null
            ? new(Health.Absent, title, "It was not started, since it has no browser that works.")
            : await TryAsync(
                title,
                browser,
                Patient with
                {
                    Protocol = AutomationProtocol.WebDriver,
                },
                $"Install the {driver.Command} that is made for this version of the browser.",
                cancellationToken
            );
    }

    private static string NamedBy(string variable) =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable)) ? "" : $", named by {variable}";

    private static async Task<Finding> TryAsync(
        string title,
        Capabilities capabilities,
        RemoteOptions options,
        string remedy,
        CancellationToken cancellationToken
    )
    {
        try
        {
            var clock = Stopwatch.StartNew();
            await using var browser = await Remote.StartAsync(capabilities, options, cancellationToken);
            var start = Deadline.Describe(clock.Elapsed);
            await browser.NavigateAsync(Page, cancellationToken);
            await browser.Find("button=Try").ClickAsync(null, cancellationToken);
            await browser.Find("button=Done").GetTextAsync(cancellationToken);
            return new(Health.Works, title, $"{browser.Capabilities} started in {start}, and took a click.");
        }
        catch (BrowserException error)
        {
            return new(Health.Fails, title, error.Message.TrimEnd(), remedy);
        }
    }
}
