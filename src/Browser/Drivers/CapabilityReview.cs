using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Drivers;

/// <summary>
/// Warns once of each capability that a session does not honour. Values stay out, since they may be keys.
/// </summary>
internal sealed class CapabilityReview(Capabilities asked, ILogger logger)
{
    private const int MostTypos = 2;

    private static readonly string[] AnyVersion = ["", "ANY", "STABLE", "LATEST"];

    // What every back end without a server applies, or checks here.
    private static readonly string[] UnderstoodWithoutServer =
    [
        "acceptInsecureCerts",
        "browserName",
        "browserVersion",
        "pageLoadStrategy",
        "platformName",
        "proxy",
        "setWindowRect",
        "strictFileInteractability",
        "timeouts",
        "unhandledPromptBehavior",
        Capabilities.OwnOptions,
    ];

    private readonly HashSet<string> _warned = [];

    public void Warn(string capability, string reason)
    {
        if (_warned.Add(capability))
        {
            logger.CapabilityIgnored(capability, reason);
        }
    }

    /// <summary>For a browser with no WebDriver server to hand the capabilities to.</summary>
    /// <param name="vendorOptions">Those in <c>goog:chromeOptions</c> or its like that the back end applies.</param>
    /// <param name="reason">Why the others are not applied.</param>
    public void CheckWithoutServer(Capabilities granted, IReadOnlyCollection<string> vendorOptions, string reason)
    {
        foreach (var (name, value) in asked.ToJson())
        {
            var asksForNothing = value is null || value.GetValueKind() == JsonValueKind.False;
            if (!asksForNothing && name != asked.VendorKey && !UnderstoodWithoutServer.Contains(name))
            {
                var near = UnderstoodWithoutServer.Where(known => Spelling.Distance(name, known) <= MostTypos);
                Warn(name, $"a session with no WebDriver server does not know it.{Spelling.Suggest(name, near)}");
            }
        }

        foreach (var name in NamesIn(asked[asked.VendorKey]).Except(vendorOptions))
        {
            Warn($"{asked.VendorKey}.{name}", reason);
        }

        CheckMobileEmulation();
        CheckVersion(granted["browserVersion"]?.ToString());
        CheckPlatform(granted["platformName"]?.ToString());
        CheckWithoutWebDriverCommands();
    }

    /// <summary>For a session whose commands do not pass through a WebDriver server.</summary>
    public void CheckWithoutWebDriverCommands()
    {
        if (asked["pageLoadStrategy"]?.ToString() is not (null or "normal"))
        {
            Warn("pageLoadStrategy", "a navigation waits for the load event, except over AutomationProtocol.WebDriver");
        }

        if (asked["strictFileInteractability"]?.ValueKind == JsonValueKind.True)
        {
            Warn(
                "strictFileInteractability",
                "UploadAsync takes hidden inputs, except over AutomationProtocol.WebDriver"
            );
        }
    }

    /// <summary>Checks what the client applies itself, on every back end.</summary>
    public void CheckClientSide()
    {
        if (asked["timeouts"]?.Find("implicit")?.ToString() is not (null or "0"))
        {
            Warn("timeouts.implicit", "commands wait by themselves, for as long as RemoteOptions.WaitTimeout says");
        }

        if (asked["unhandledPromptBehavior"] is { } behavior && !LeavesDialogsToHandlers(behavior))
        {
            Warn(
                "unhandledPromptBehavior",
                "only accept and dismiss apply, and a DialogOpened handler can do the rest"
            );
        }

        string[] own = ["device", Capabilities.HeadlessShellOption, "mouse", "viewport"];
        foreach (var name in NamesIn(asked[Capabilities.OwnOptions]).Except(own))
        {
            Warn($"{Capabilities.OwnOptions}.{name}", $"the options there are {string.Join(", ", own)}");
        }
    }

    /// <summary>An object that ignores each kind is how a server is kept from answering <c>beforeunload</c>.</summary>
    private static bool LeavesDialogsToHandlers(JsonElement behavior) =>
        behavior.ValueKind == JsonValueKind.Object
            ? behavior.EnumerateObject().All(kind => kind.Value.ToString() == "ignore")
            : behavior.ToString() is "accept" or "dismiss";

    private static IEnumerable<string> NamesIn(JsonElement? options) =>
        options is { ValueKind: JsonValueKind.Object } given
            ? given.EnumerateObject().Select(option => option.Name)
            : [];

    private void CheckMobileEmulation()
    {
        var emulation = asked.VendorOption("mobileEmulation");
        string[] applied =
            emulation?.Find("deviceName") is null && emulation?.Find("deviceMetrics") is not null
                ? ["deviceMetrics", "userAgent"]
                : ["deviceName"];
        foreach (var name in NamesIn(emulation).Except(applied))
        {
            Warn($"{asked.VendorKey}.mobileEmulation.{name}", "give a deviceName, or deviceMetrics with a userAgent");
        }
    }

    private void CheckVersion(string? running)
    {
        var wanted = asked["browserVersion"]?.ToString() ?? "";
        var fits =
            AnyVersion.Contains(wanted.ToUpperInvariant())
            || $"{running}.".StartsWith($"{wanted}.", StringComparison.Ordinal);
        if (!fits)
        {
            Warn("browserVersion", $"the browser is version {running}. Name another with Capabilities.WithBinary");
        }
    }

    private void CheckPlatform(string? running)
    {
        var wanted = asked["platformName"]?.ToString() ?? "any";
        var fits =
            wanted.Equals("any", StringComparison.OrdinalIgnoreCase)
            || (running is not null && wanted.StartsWith(running, StringComparison.OrdinalIgnoreCase));
        if (!fits)
        {
            Warn("platformName", $"the browser runs on {running}");
        }
    }
}
