using System.Diagnostics;
using System.Globalization;

namespace SmokeTests;

/// <summary>A shell script that stands in for the browser's executable, and notes the process id and arguments of each start.</summary>
internal sealed class WatchedChromium : IDisposable
{
    private readonly Scratch _scratch = new();

    /// <param name="command">What the script does then. By default it becomes the real browser.</param>
    public WatchedChromium(string command = """exec "${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}" "$@" """)
    {
        var path = _scratch.Write("browser", $"""
            #!/bin/sh
            echo $$ >>"$0.pids"
            printf '%s\n' "$@" >"$0.args"
            {command}
            """);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        (Executable, Capabilities) = (path, Loopback.Chrome.WithBinary(path));
    }

    public string Executable { get; }

    public Capabilities Capabilities { get; }

    public IReadOnlyList<int> ProcessIds => [.. File.ReadAllLines(_scratch["browser.pids"]).Select(line => int.Parse(line, CultureInfo.InvariantCulture))];

    public IReadOnlyList<string> Arguments => File.ReadAllLines(_scratch["browser.args"]);

    public void Kill()
    {
        using var process = Process.GetProcessById(ProcessIds[^1]);
        process.Kill();
    }

    public void ShouldHaveLeftNothing()
    {
        Process.GetProcesses().Select(process => process.Id).Should().NotIntersectWith(ProcessIds);
        var profile = Arguments.Single(argument => argument.StartsWith("--user-data-dir=", StringComparison.Ordinal)).Split('=', 2)[1];
        Directory.Exists(Path.GetDirectoryName(profile)).Should().BeFalse();
    }

    public void Dispose() => _scratch.Dispose();
}
