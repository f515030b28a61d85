namespace Fluent.Browser.Drivers.Appium;

/// <summary>Whose conventions an app's elements follow.</summary>
internal enum AppPlatform
{
    Other,
    Ios,
    Android,
}

/// <summary>What capabilities say about an Appium session.</summary>
internal static class AppiumCapabilities
{
    public const string Prefix = "appium:";

    public static bool AreGiven(Capabilities capabilities) =>
        capabilities.ToJson().Any(entry => entry.Key.StartsWith(Prefix, StringComparison.Ordinal));

    /// <summary>Whether the session may start in a page, and not on the app's own screen.</summary>
    public static bool AskForAPage(Capabilities capabilities) =>
        !string.IsNullOrEmpty(capabilities.BrowserName)
        || (capabilities[$"{Prefix}autoWebview"] ?? capabilities[$"{Prefix}options"]?.Find("autoWebview"))
            is { ValueKind: not JsonValueKind.False };

    public static AppPlatform PlatformOf(Capabilities capabilities) =>
        capabilities["platformName"]?.ToString().ToUpperInvariant() switch
        {
            "IOS" or "TVOS" => AppPlatform.Ios,
            "ANDROID" => AppPlatform.Android,
            _ => AppPlatform.Other,
        };
}
