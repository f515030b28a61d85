namespace Fluent.Browser.Drivers.Launching;

/// <summary>Explains a Chromium that exits because the system refuses it a sandbox.</summary>
internal static class ChromiumSandbox
{
    private const string Advice =
        "The system does not let this browser make its sandbox. Ubuntu 24.04 allows that only to browsers that have "
        + "an AppArmor profile, which a downloaded one lacks, and a container may allow it to none. Install Chrome or "
        + "Chromium as a package, or allow user namespaces (on Ubuntu: sudo sysctl -w "
        + "kernel.apparmor_restrict_unprivileged_userns=0), or, for pages that you trust, add "
        + "WithArguments(\"--no-sandbox\"). ";

    private static readonly TimeSpan ExitPatience = TimeSpan.FromSeconds(10);

    // The last is what Playwright puts in place of the others.
    private static readonly string[] Signs =
    [
        "No usable sandbox",
        "The SUID sandbox helper binary was found, but is not configured correctly",
        "Chromium sandboxing failed",
    ];

    /// <param name="output">What the browser wrote.</param>
    /// <returns>Sentences with a trailing space, or nothing.</returns>
    public static string AdviceFor(string output) =>
        Signs.Any(sign => output.Contains(sign, StringComparison.Ordinal)) ? Advice : "";

    /// <summary>Starts the browser once more to read what it writes, which a driver does not pass on.</summary>
    /// <inheritdoc cref="AdviceFor" path="/returns"/>
    public static async Task<string> DiagnoseAsync(
        string binary,
        Capabilities capabilities,
        CancellationToken cancellationToken
    )
    {
        var arguments = ChromiumArguments.Merge(capabilities, isLocal: true);
        if (!OperatingSystem.IsLinux() || arguments.Contains(ChromiumArguments.NoSandbox))
        {
            return "";
        }

        var process = await ChromiumProcess.StartAsync(binary, arguments, null).ConfigureAwait(false);
        await using (process.ConfigureAwait(false))
        {
            // One that does start exits when it finds its pipe closed.
            await process.ToBrowser.DisposeAsync().ConfigureAwait(false);
            await process
                .Child.Process.WaitForExitAsync(cancellationToken)
                .WaitAsync(ExitPatience, cancellationToken)
                .IgnoringFailure();
            return AdviceFor(await process.Child.DescribeEndAsync().ConfigureAwait(false));
        }
    }
}
