using System.Text.RegularExpressions;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Testing;

/// <summary>Works out the capabilities of a test's sessions.</summary>
internal static partial class SessionCapabilities
{
    // Where each cloud looks for a session's name.
    private static readonly (string Options, string Field)[] CloudNames =
    [
        ("sauce:options", "name"),
        ("bstack:options", "sessionName"),
        ("LT:Options", "name"),
        ("tb:options", "name"),
        ("selenoid:options", "name"),
    ];

    /// <param name="own">A user's. Those that name no browser add to the test's.</param>
    /// <returns>Null for the best browser installed, headless.</returns>
    public static Capabilities? For(BrowserSettings settings, Capabilities? own)
    {
        var capabilities =
            own is null ? settings.Capabilities
            : own.BrowserName is not null ? own
            : Capabilities.FromJson(
                Json.ToText(Merge((settings.Capabilities ?? Capabilities.AnyHeadlessChromium).ToJson(), own.ToJson()))
            );
        return settings.Headless is not { } headless || (headless && capabilities is null)
            ? capabilities
            : WithHeadless(capabilities ?? Capabilities.AnyHeadlessChromium, headless, settings.Options);
    }

    /// <summary>
    /// Leaves alone what has no such switch: Safari, and whatever a server makes of capabilities that name no browser,
    /// such as an app.
    /// </summary>
    public static Capabilities WithHeadless(Capabilities capabilities, bool headless, RemoteOptions options)
    {
        var others = capabilities
            .Arguments.Where(argument => argument.TrimStart('-').Split('=')[0] != "headless")
            .ToList();
        if (headless == others.Count < capabilities.Arguments.Count)
        {
            return capabilities;
        }

        if (!headless)
        {
            var vendor = JsonObject.Create(capabilities[capabilities.VendorKey]!.Value)!;
            vendor["args"] = Json.ToArray(others);
            return capabilities.With(capabilities.VendorKey, vendor);
        }

        return capabilities.Family switch
        {
            BrowserFamily.Firefox => capabilities.WithArguments("-headless"),
            BrowserFamily.Chrome or BrowserFamily.Edge => capabilities.WithArguments("--headless"),
            BrowserFamily.Unspecified when options.Server is null => capabilities.WithArguments("--headless"),
            _ => capabilities,
        };
    }

    /// <summary>Adds the name that a Grid or a cloud shows, where the user has not chosen one.</summary>
    public static Capabilities? Named(Capabilities? capabilities, string name, RemoteOptions options)
    {
        if (options.Server is null)
        {
            return capabilities;
        }

        var json = (capabilities ?? Capabilities.AnyHeadlessChromium).ToJson();
        name = ReportText.Clean(name);
        json.TryAdd("se:name", name);
        foreach (var (vendor, field) in CloudNames)
        {
            (json[vendor] as JsonObject)?.TryAdd(field, name);
        }

        return Capabilities.FromJson(Json.ToText(json));
    }

    /// <summary>Without a cloud's key or a proxy's password, which no session has marked as secret yet.</summary>
    public static Capabilities Masked(Capabilities capabilities)
    {
        var json = capabilities.ToJson();
        var secrets = new SecretVault();
        Credentials.RememberAll(json, secrets);
        return Capabilities.FromJson(
            Json.ToText(
                ReportJson.MapText(json, text =>
                    CredentialInText().Replace(ReportText.Clean(secrets.Mask(text)), Secret.Mask)
                )
            )
        );
    }

    public static string KeyOf(Capabilities capabilities) => Json.ToText(capabilities.ToJson());

    private static JsonObject Merge(JsonObject under, JsonObject over)
    {
        foreach (var (name, value) in over)
        {
            under[name] = (under[name], value) switch
            {
                (JsonObject first, JsonObject second) => Merge(first.DeepClone().AsObject(), second),
                (JsonArray first, JsonArray second) => new JsonArray([
                    .. first.Concat(second).Select(item => item?.DeepClone()),
                ]),
                _ => value?.DeepClone(),
            };
        }

        return under;
    }

    // A proxy without a scheme, or a switch such as --api-key=….
    [GeneratedRegex(
        @"(?<=^[^/@\s:]+:)[^/@\s]+(?=@)|(?<=(?:key|token|password|secret)=)[^&\s]+",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CredentialInText();
}
