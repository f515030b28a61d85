using WindowsProgram;

// Checks the library's Windows build, under Wine: see scripts/lib/windows.sh. A copy of this program that has a
// browser's or a driver's name stands in for that.
var name = Path.GetFileNameWithoutExtension(Environment.ProcessPath);
if (name is "chrome" or "firefox" or "chromedriver")
{
    await StandIn.RunAsync(name, args);
    return 0;
}

try
{
    OperatingSystem.IsWindows().Should().BeTrue();
    await (
        args switch
        {
            ["launching"] => ProcessChecks.LaunchingAsync(),
            ["firefox"] => ProcessChecks.DrivingAsync(Capabilities.Firefox(), AutomationProtocol.Bidi),
            ["chromedriver"] => ProcessChecks.DrivingAsync(Workspace.Chrome, AutomationProtocol.WebDriver),
            ["killing"] => ProcessChecks.KillingAsync(),
            [ProcessChecks.Victim] => ProcessChecks.WaitToBeKilledAsync(),
            ["files"] => SessionChecks.FilesAsync(),
            ["users"] => SessionChecks.TwoUsersAsync(),
            _ => throw new ArgumentException($"There is no check \"{string.Join(' ', args)}\"."),
        }
    );
    return 0;
}
catch (Exception error)
{
    // Wine answers an unhandled one by starting its debugger.
    await Console.Error.WriteLineAsync(error.ToString());
    return 1;
}
