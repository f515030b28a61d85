namespace Benchmarks.Contestants;

/// <summary>The browsers and the driver that all contestants use.</summary>
internal static class Binaries
{
    // Debian's command is a script around this, and PuppeteerSharp would end the script alone.
    private const string DebiansShell = "/usr/lib/chromium/chromium-headless-shell";

    public static string Chromium =>
        Environment.GetEnvironmentVariable("CHROME_BIN") ?? OnPath("chromium", "google-chrome");

    public static string HeadlessShell =>
        Environment.GetEnvironmentVariable("CHROME_HEADLESS_SHELL_BIN")
        ?? (File.Exists(DebiansShell) ? DebiansShell : OnPath("chrome-headless-shell"));

    public static string ChromeDriver => OnPath("chromedriver");

    /// <summary>The same for all: they keep the browser on this machine. Each library adds its own.</summary>
    public static string[] Arguments { get; } =
    [
        "--disable-gpu",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
    ];

    private static string OnPath(params string[] names) =>
        names
            .SelectMany(name =>
                Environment
                    .GetEnvironmentVariable("PATH")!
                    .Split(Path.PathSeparator)
                    .Select(folder => Path.Combine(folder, name))
            )
            .FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException($"{names[0]} is not on PATH.");
}
