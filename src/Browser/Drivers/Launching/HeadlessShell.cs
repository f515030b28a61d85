namespace Fluent.Browser.Drivers.Launching;

/// <summary>Chromium's build without a user interface, which is a program of its own.</summary>
internal static class HeadlessShell
{
    private const string Option = $"{Capabilities.OwnOptions}.{Capabilities.HeadlessShellOption}";

    // It has no usual folder: Chrome for Testing is an archive that users unpack where they like.
    public static BrowserInstall Install { get; } =
        new(
            "Chrome's headless shell",
            "chrome-headless-shell",
            "CHROME_HEADLESS_SHELL_BIN",
            ["chrome-headless-shell", "chromium-headless-shell"],
            [],
            [],
            []
        );

    /// <summary>Names the shell as the binary of capabilities that ask for it, and leaves others as they are.</summary>
    /// <exception cref="SessionStartException">It is not installed.</exception>
    public static Capabilities Apply(Capabilities capabilities, DriverHost host)
    {
        if (!capabilities.AsksForHeadlessShell)
        {
            return capabilities;
        }

        if (WhyNot(capabilities, host) is { } reason)
        {
            host.Logger.CapabilityIgnored(Option, reason);
            return capabilities;
        }

        if (capabilities.VendorOption("prefs") is not null)
        {
            host.Logger.CapabilityIgnored($"{capabilities.VendorKey}.prefs", "the headless shell reads no preferences");
        }

        var binary = BrowserFinder.FindInstalled(capabilities, [Install]) ?? throw Missing();
        return capabilities.WithBinary(binary);
    }

    private static string? WhyNot(Capabilities capabilities, DriverHost host)
    {
        if (host.Options.Server is not null || capabilities.VendorOption("debuggerAddress") is not null)
        {
            return "it chooses a browser to start on this machine. On a server, name the shell with WithBinary";
        }

        if (capabilities.Family is not (BrowserFamily.Chrome or BrowserFamily.Unspecified))
        {
            return $"{capabilities} has no headless shell";
        }

        var needsWindow = capabilities.ArgumentValue("headless") is null;
        return needsWindow ? "the shell cannot show a window, so the full browser is started" : null;
    }

    private static SessionStartException Missing() =>
        new(
            $"{Install.Title} was not found on PATH, as {string.Join(" or ", Install.Commands)}. "
                + "Install it (Debian calls it chromium-headless-shell, and Chrome for Testing has it for every system), "
                + $"or name its executable with Capabilities.WithBinary or {Install.Variable}."
        );
}
