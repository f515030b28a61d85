using System.Globalization;

namespace TestKit;

/// <summary>
/// A shell script that stands in for a browser's executable, and notes the process id and arguments of each start.
/// </summary>
public sealed class WatchedBrowser : IDisposable
{
    private readonly Scratch _scratch = new();

    /// <param name="command">What the script does then.</param>
    public WatchedBrowser(string command, Capabilities? capabilities = null)
    {
        Executable = _scratch.Write(
            "browser",
            $"""
            #!/bin/sh
            printf '%s\n' "$@" >"$0.args"
            echo $$ >>"$0.pids"
            {command}
            """
        );
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(Executable, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        Capabilities = (capabilities ?? Loopback.Chrome).WithBinary(Executable);
    }

    public string Executable { get; }

    public Capabilities Capabilities { get; }

    public IReadOnlyList<int> ProcessIds =>
        [.. LinesOf("browser.pids").Select(line => int.Parse(line, CultureInfo.InvariantCulture))];

    public IReadOnlyList<string> Arguments => LinesOf("browser.args");

    /// <summary>
    /// The processes that still run, and the folder around the last one's profile if that is still there.
    /// </summary>
    public IEnumerable<string> Leftovers =>
        ProcessIds
            .Where(ProcessTree.IsRunning)
            .Select(id => $"process {id}")
            .Concat(Profiles.Select(Path.GetDirectoryName).Where(Directory.Exists).OfType<string>());

    private IEnumerable<string> Profiles =>
        Arguments
            .SkipWhile(argument => argument != "--profile")
            .Skip(1)
            .Take(1)
            .Concat(
                Arguments
                    .Where(argument => argument.StartsWith("--user-data-dir=", StringComparison.Ordinal))
                    .Select(argument => argument.Split('=', 2)[1])
            );

    public static WatchedBrowser Chromium() =>
        new("""exec "${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}" "$@" """);

    public static WatchedBrowser Firefox() =>
        new("""exec "${FIREFOX_BIN:-$(command -v firefox || command -v firefox-esr)}" "$@" """, Capabilities.Firefox());

    public void Kill() => ProcessTree.Kill(ProcessIds[^1]);

    public void Dispose() => _scratch.Dispose();

    private string[] LinesOf(string name) => File.Exists(_scratch[name]) ? File.ReadAllLines(_scratch[name]) : [];
}
