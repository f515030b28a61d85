namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Reads the user agent, which is all that a Chromium on another machine says of its system.</summary>
internal static class UserAgents
{
    private static readonly (string Token, string Platform)[] Systems =
    [
        ("Macintosh", "mac"),
        ("Windows", "windows"),
        ("Android", "android"),
        ("X11", "linux"),
    ];

    /// <returns>A <c>platformName</c>, or null if it names no system.</returns>
    public static string? PlatformOf(string userAgent) =>
        Array.Find(Systems, system => userAgent.Contains(system.Token, StringComparison.Ordinal)).Platform;
}
