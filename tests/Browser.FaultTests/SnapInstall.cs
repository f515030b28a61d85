using System.Runtime.Versioning;

namespace FaultTests;

/// <summary>
/// The installed browsers and drivers, laid out as Ubuntu lays out its snaps, and put first on <c>PATH</c> until this
/// is disposed. Bubblewrap confines each as a snap is: it has its own <c>/tmp</c>, and of the home folder sees only its
/// own part.
/// </summary>
[SupportedOSPlatform("linux")]
internal sealed class SnapInstall : IDisposable
{
    private static readonly string[] Overrides = ["CHROME_BIN", "FIREFOX_BIN", "SE_CHROMEDRIVER", "SE_GECKODRIVER"];

    private readonly string _root = Directory.CreateTempSubdirectory().FullName;
    private readonly Dictionary<string, string?> _variables = [];

    /// <param name="withDrivers">Whether the snaps' own drivers are on <c>PATH</c> too.</param>
    public SnapInstall(bool withDrivers)
    {
        var chromium = Environment.GetEnvironmentVariable("CHROME_BIN") ?? Find("chromium") ?? Find("google-chrome");
        var firefox = Environment.GetEnvironmentVariable("FIREFOX_BIN") ?? Find("firefox") ?? Find("firefox-esr");
        var path = Environment.GetEnvironmentVariable("PATH");
        WriteScript(
            "usr/bin/snap",
            $$"""
            command=${0##*/}
            case $command in
              chromium) program='{{chromium}}' ;;
              firefox) program='{{firefox}}' ;;
              chromium.chromedriver) program='{{Find("chromedriver")}}' ;;
              geckodriver) program='{{Find("geckodriver")}}' command=firefox ;;
            esac
            snap=${command%%.*}
            mkdir -p "$HOME/snap/$snap/common" "{{_root}}/private/$snap"
            echo "$snap" >>"{{_root}}/started"
            exec bwrap --dev-bind / / --tmpfs "{{Path.GetTempPath()}}" --bind "{{_root}}/private/$snap" /tmp \
              --ro-bind "$(dirname "$program")" "$(dirname "$program")" --bind "$HOME/snap/$snap" "$HOME/snap/$snap" \
              --setenv HOME "$HOME/snap/$snap/common" --setenv TMPDIR /tmp --setenv PATH '{{path}}' --chdir / \
              "$program" "$@"
            """
        );
        Link("snap/bin/chromium", "../../usr/bin/snap");
        Link("snap/bin/firefox", $"{_root}/usr/bin/snap");
        WriteWrapper("firefox", "firefox");

        // This name is looked for first, so no browser that is really installed comes before it.
        WriteWrapper("google-chrome", "chromium");
        if (withDrivers)
        {
            Link("snap/bin/chromium.chromedriver", "../../usr/bin/snap");
            Link("snap/bin/firefox.geckodriver", "../../usr/bin/snap");
            Link("snap/bin/geckodriver", "firefox.geckodriver");
            WriteWrapper("chromedriver", "chromium.chromedriver");
        }

        Set("HOME", Directory.CreateDirectory(Path.Combine(_root, "home é")).FullName);
        Set("PATH", $"{_root}/usr/bin:{_root}/snap/bin:{path}");
        Array.ForEach(Overrides, name => Set(name, null));
    }

    /// <summary>The snaps that have been started.</summary>
    public IReadOnlyList<string> Started => File.ReadAllLines(Path.Combine(_root, "started"));

    /// <summary>Our folders, and drivers' profiles, in the home folder and in the snaps' temporary ones.</summary>
    public IEnumerable<string> Leftovers =>
        ((string[])["fluent-browser-*", "*scoped_dir*", "rust_mozprofile*"]).SelectMany(pattern =>
            Directory.GetDirectories(_root, pattern, SearchOption.AllDirectories)
        );

    public static string? Find(string command) =>
        Environment
            .GetEnvironmentVariable("PATH")!
            .Split(':')
            .Select(folder => Path.Combine(folder, command))
            .FirstOrDefault(File.Exists);

    public void Dispose()
    {
        foreach (var (name, value) in _variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        Directory.Delete(_root, recursive: true);
    }

    private void Set(string name, string? value)
    {
        _variables[name] = Environment.GetEnvironmentVariable(name);
        Environment.SetEnvironmentVariable(name, value);
    }

    private void Link(string path, string target) => File.CreateSymbolicLink(Prepare(path), target);

    private void WriteWrapper(string name, string command) =>
        WriteScript(
            $"usr/bin/{name}",
            $"""
            [ -x {_root}/snap/bin/{command} ] || exit 1
            exec {_root}/snap/bin/{command} "$@"
            """
        );

    private void WriteScript(string path, string script)
    {
        var file = Prepare(path);
        File.WriteAllText(file, $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private string Prepare(string path)
    {
        var file = new FileInfo(Path.Combine(_root, path));
        file.Directory!.Create();
        return file.FullName;
    }
}
