namespace Fluent.Browser.Drivers.Launching;

/// <summary>Where one browser is usually installed.</summary>
/// <param name="Title">What people call it.</param>
/// <param name="BrowserName">What Selenium Manager calls it.</param>
/// <param name="Variable">The environment variable that may name its executable.</param>
/// <param name="Commands">Its names on <c>PATH</c>.</param>
/// <param name="Linux">Full paths.</param>
/// <param name="MacOS">Paths under an Applications folder.</param>
/// <param name="Windows">Paths under a Program Files or local application data folder.</param>
internal sealed record BrowserInstall(
    string Title,
    string BrowserName,
    string Variable,
    string[] Commands,
    string[] Linux,
    string[] MacOS,
    string[] Windows
)
{
    public static BrowserInstall Chrome { get; } =
        new(
            "Chrome or Chromium",
            "chrome",
            "CHROME_BIN",
            ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome"],
            ["/opt/google/chrome/chrome", "/usr/bin/chromium", "/snap/bin/chromium"],
            ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
            [@"Google\Chrome\Application\chrome.exe", @"Chromium\Application\chrome.exe"]
        );

    public static BrowserInstall Edge { get; } =
        new(
            "Edge",
            "MicrosoftEdge",
            "EDGE_BIN",
            ["microsoft-edge", "microsoft-edge-stable", "msedge"],
            ["/opt/microsoft/msedge/msedge"],
            ["Microsoft Edge.app/Contents/MacOS/Microsoft Edge"],
            [@"Microsoft\Edge\Application\msedge.exe"]
        );

    public static BrowserInstall Firefox { get; } =
        new(
            "Firefox",
            "firefox",
            "FIREFOX_BIN",
            ["firefox", "firefox-esr"],
            ["/usr/lib/firefox/firefox", "/opt/firefox/firefox", "/snap/bin/firefox"],
            ["Firefox.app/Contents/MacOS/firefox"],
            [@"Mozilla Firefox\firefox.exe"]
        );

    /// <summary>The full paths to try on this system.</summary>
    public IEnumerable<string> UsualPaths =>
        OperatingSystem.IsWindows()
            ? Under(
                Windows,
                Folder(Environment.SpecialFolder.ProgramFiles),
                Folder(Environment.SpecialFolder.ProgramFilesX86),
                Folder(Environment.SpecialFolder.LocalApplicationData)
            )
        : OperatingSystem.IsMacOS()
            ? Under(MacOS, "/Applications", Path.Combine(Folder(Environment.SpecialFolder.UserProfile), "Applications"))
        : Linux;

    private static string Folder(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder);

    private static IEnumerable<string> Under(string[] paths, params string[] roots) =>
        paths.SelectMany(path => roots.Where(Path.IsPathRooted).Select(root => Path.Combine(root, path)));
}
