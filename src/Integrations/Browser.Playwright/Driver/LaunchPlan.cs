using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Playwright;

/// <summary>What capabilities mean to Playwright: an engine, and how to launch it.</summary>
/// <param name="Installed">
/// The browser to use where Playwright's own build is missing, if an ordinary one will do.
/// </param>
internal sealed record LaunchPlan(string Engine, BrowserTypeLaunchOptions Options, string? Installed)
{
    /// <summary>Equal for plans that can share a browser.</summary>
    public string Key => $"{Engine}\0{Installed}\0{JsonSerializer.Serialize(Options)}";

    /// <exception cref="SessionStartException">
    /// Playwright has no such browser, or cannot honour one of the capabilities.
    /// </exception>
    public static LaunchPlan For(Capabilities capabilities, BrowserTypeLaunchOptions? own)
    {
        var engine = EngineOf(capabilities);
        var isHeadless = capabilities.Arguments.ToLookup(argument =>
            argument.TrimStart('-').Split('=')[0] == "headless"
        );
        var options = new BrowserTypeLaunchOptions(own!);
        options.Headless ??= engine == BrowserType.Webkit || isHeadless[true].Any();

        // chromedriver takes switches without their dashes.
        var arguments = isHeadless[false]
            .Select(argument =>
                engine == BrowserType.Chromium && !argument.StartsWith('-') ? $"--{argument}" : argument
            );
        options.Args = [.. arguments, .. options.Args ?? []];
        options.ChromiumSandbox ??=
            engine == BrowserType.Chromium && (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess);

        var preferences = capabilities.VendorOption("prefs");
        if (engine == BrowserType.Firefox)
        {
            options.FirefoxUserPrefs = FirefoxPreferences(preferences, options.FirefoxUserPrefs);
        }
        else if (preferences is not null)
        {
            throw new SessionStartException(
                "Playwright sets preferences in Firefox only. Take prefs out of the capabilities, "
                    + "or use another back end."
            );
        }

        if (options.ExecutablePath is not null || options.Channel is not null)
        {
            return new LaunchPlan(engine, options, null);
        }

        BrowserInstall[] installs =
            engine != BrowserType.Chromium ? []
            : capabilities.Family == BrowserFamily.Edge ? [BrowserInstall.Edge]
            : [BrowserInstall.Chrome];
        var installed = BrowserFinder.FindInstalled(capabilities, installs);
        if (capabilities.Binary is not null || capabilities.Family == BrowserFamily.Edge)
        {
            options.ExecutablePath = installed
                ?? throw new SessionStartException(
                    "Edge was not found. Install it, or name its executable with Capabilities.WithBinary "
                        + $"or {BrowserInstall.Edge.Variable}."
                );
        }

        return new LaunchPlan(engine, options, installed);
    }

    /// <summary>The browser to launch, or null for one that Playwright finds itself.</summary>
    public string? ExecutableFor(IPlaywright playwright) =>
        Options.ExecutablePath ?? (File.Exists(playwright[Engine].ExecutablePath) ? null : Installed);

    /// <param name="downloads">Where the browser saves downloads, or null to leave that to Playwright.</param>
    public async Task<NativeBrowser> LaunchAsync(IPlaywright playwright, string? downloads, TimeSpan timeout)
    {
        var type = playwright[Engine];
        var options = new BrowserTypeLaunchOptions(Options);
        options.Timeout ??= (float)new Deadline(timeout).Limit.TotalMilliseconds;
        options.ExecutablePath = ExecutableFor(playwright);
        options.DownloadsPath ??= downloads;
        try
        {
            return await type.LaunchAsync(options).ConfigureAwait(false);
        }
        catch (PlaywrightException error)
            when (options.ExecutablePath is null
                && error.Message.Contains("Executable doesn't exist", StringComparison.Ordinal)
            )
        {
            var alternative =
                Engine == BrowserType.Chromium
                    ? "Or install Chrome or Chromium, or name its executable with Capabilities.WithBinary."
                    : "Playwright cannot drive an ordinary build.";
            throw new SessionStartException(
                $"Playwright's {Engine} is not installed. "
                    + $"Run \"pwsh {Path.Combine(AppContext.BaseDirectory, "playwright.ps1")} install {Engine}\". "
                    + $"{alternative}",
                error
            );
        }
    }

    private static string EngineOf(Capabilities capabilities) =>
        capabilities.Family switch
        {
            BrowserFamily.Unspecified or BrowserFamily.Chrome or BrowserFamily.Edge => BrowserType.Chromium,
            BrowserFamily.Firefox => BrowserType.Firefox,
            BrowserFamily.Safari => BrowserType.Webkit,
            _ when BrowserType.Webkit.Equals(capabilities.BrowserName, StringComparison.OrdinalIgnoreCase) =>
                BrowserType.Webkit,
            _ => throw new SessionStartException(
                $"Playwright has no browser \"{capabilities.BrowserName}\". It has chrome, MicrosoftEdge, "
                    + "firefox and webkit."
            ),
        };

    private static Dictionary<string, object> FirefoxPreferences(
        JsonElement? asked,
        IEnumerable<KeyValuePair<string, object>>? own
    )
    {
        // Or loopback traffic goes around a session's relay.
        var preferences = new Dictionary<string, object> { ["network.proxy.allow_hijacking_localhost"] = true };
        foreach (var (name, value) in (asked?.Deserialize<Dictionary<string, object>>() ?? []).Concat(own ?? []))
        {
            preferences[name] = value;
        }

        return preferences;
    }
}
