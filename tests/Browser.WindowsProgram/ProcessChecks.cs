using System.Diagnostics;
using static Fluent.Browser.Expect.Expectations;

namespace WindowsProgram;

/// <summary>Finding, starting and ending browsers and drivers.</summary>
internal static class ProcessChecks
{
    /// <summary>The argument of the program that <see cref="KillingAsync"/> kills.</summary>
    public const string Victim = "victim";

    private const string Ready = "ready";

    private static readonly string[] AwkwardArguments =
    [
        "--spaces=a b  c",
        "--quotes=\"a b\" 'c' \"",
        @"--trailing=C:\a b\",
        @"--backslashes=a\\""b\\",
        "--shell=%PATH% & ^ | <a>",
        "--letters=é 日本 😀",
    ];

    public static async Task LaunchingAsync()
    {
        var workspace = new Workspace();
        await using (
            var browser = await Remote.StartAsync(Workspace.Chrome.WithArguments(AwkwardArguments), Workspace.Options)
        )
        {
            // Far more than a pipe holds, in both directions.
            var text = string.Concat(Enumerable.Repeat("é\r\n\u001a😀", 100_000));
            (await browser.ExecuteAsync<string>("text => text", [text]) == text).Should().BeTrue();

            var arguments = workspace.StandIns.Should().ContainSingle().Which.Value;
            arguments.Should().ContainInConsecutiveOrder(AwkwardArguments);
            arguments.Should().ContainSingle(argument => argument.StartsWith($"--user-data-dir={workspace.Temp}\\"));
            ((string?)browser.Capabilities.ToJson()["platformName"]).Should().Be("windows");

            workspace.RunningStandIns.Single().Kill();
            var afterCrash = () => browser.Find("never").ClickAsync();
            await afterCrash.Should().ThrowAsync<SessionClosedException>();
        }

        workspace.AssertNothingIsLeft();
    }

    public static async Task DrivingAsync(Capabilities capabilities, AutomationProtocol protocol)
    {
        var workspace = new Workspace();
        using var site = new Site();
        await using (
            var browser = await Remote.StartAsync(capabilities, Workspace.Options with { Protocol = protocol })
        )
        {
            await browser.NavigateAsync(site.Url);
            await browser.Find("#text").SetValueAsync("old");
            await browser.Find("#text").PressAsync("ControlOrMeta+A");
            await browser.TypeAsync("Zoë");
            await browser.Find("button").ClickAsync();

            await Expect(browser.Find("#board")).ToHaveTextAsync("Zoë");
            workspace.RunningStandIns.Should().ContainSingle();
        }

        workspace.AssertNothingIsLeft();
    }

    /// <summary>Chromium ends with its pipe, and the others with their job objects.</summary>
    public static async Task KillingAsync()
    {
        var workspace = new Workspace();
        var start = new ProcessStartInfo(Environment.ProcessPath!, [Victim]) { RedirectStandardOutput = true };
        using var victim = Process.Start(start)!;
        (await victim.StandardOutput.ReadLineAsync()).Should().Be(Ready);
        var browsers = workspace.RunningStandIns;
        browsers.Select(process => process.ProcessName).Should().BeEquivalentTo("chrome", "firefox", "chromedriver");

        victim.Kill(entireProcessTree: false);

        await Task.WhenAll(browsers.Select(process => process.WaitForExitAsync())).WaitAsync(Workspace.Patience);

        // On Windows, a killed program's folders are deleted by the next one that starts a browser.
        var orphans = Directory.GetDirectories(workspace.Temp);
        orphans.Should().NotBeEmpty();
        await using var next = await Remote.StartAsync(Workspace.Chrome, Workspace.Options);
        await next.WaitUntilAsync(() => Task.FromResult(!orphans.Any(Directory.Exists)));
    }

    public static async Task WaitToBeKilledAsync()
    {
        // Together, so that one would inherit another's pipe if it could.
        var sessions = await Task.WhenAll(
            Remote.StartAsync(Workspace.Chrome, Workspace.Options),
            Remote.StartAsync(Capabilities.Firefox(), Workspace.Options),
            Remote.StartAsync(Workspace.Chrome, Workspace.Options with { Protocol = AutomationProtocol.WebDriver })
        );
        Console.WriteLine(Ready);
        await Task.Delay(Timeout.Infinite);
        GC.KeepAlive(sessions);
    }
}
