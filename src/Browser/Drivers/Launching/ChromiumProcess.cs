using System.Diagnostics;
using System.IO.Pipes;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A Chromium with a profile of its own, reached over a pair of pipes. It exits by itself if this process dies.
/// </summary>
internal sealed class ChromiumProcess : IAsyncDisposable
{
    private const string ProfileSwitch = "--user-data-dir";

    private readonly TempFolder _folder;

    private ChromiumProcess(TempFolder folder, ChildProcess child, Stream toBrowser, Stream fromBrowser)
    {
        _folder = folder;
        Child = child;
        ToBrowser = toBrowser;
        FromBrowser = fromBrowser;
    }

    public ChildProcess Child { get; }

    public Stream ToBrowser { get; }

    public Stream FromBrowser { get; }

    /// <summary>Whether the profile is the user's, which outlives the process.</summary>
    public bool KeepsProfile { get; private init; }

    /// <param name="preferences">The <c>prefs</c> of the capabilities.</param>
    public static async Task<ChromiumProcess> StartAsync(
        string binary,
        IReadOnlyList<string> arguments,
        JsonElement? preferences
    )
    {
        var folder = new TempFolder(Snap.StartedBy(binary));
        try
        {
            var keepsProfile = arguments.Any(argument => ChromiumArguments.NameOf(argument) == ProfileSwitch);
            List<string> all = [.. arguments, "--remote-debugging-pipe", "--no-startup-window"];
            if (!keepsProfile)
            {
                var profile = Path.Combine(folder.Path, "profile");
                all.Add($"{ProfileSwitch}={profile}");
                WritePreferences(profile, preferences);
            }

            var (child, toBrowser, fromBrowser) = OperatingSystem.IsWindows()
                ? StartOnWindows(binary, all)
                : StartOnUnix(binary, all, folder);
            return new ChromiumProcess(folder, child, toBrowser, fromBrowser) { KeepsProfile = keepsProfile };
        }
        catch
        {
            await folder.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Child.DisposeAsync().ConfigureAwait(false);
        await _folder.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>
    /// Chromium reads descriptor 3 and writes 4, which Process cannot set, so a shell moves the standard ones there.
    /// The arguments pass it as data.
    /// </summary>
    private static (ChildProcess, Stream, Stream) StartOnUnix(string binary, List<string> arguments, TempFolder folder)
    {
        var start = new ProcessStartInfo(
            "/bin/sh",
            ["-c", """exec "$0" "$@" 3<&0 4>&1 </dev/null 1>&2""", binary, .. arguments]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        folder.BecomeTempOf(start);
        var child = ChildProcess.Start(start);
        return (child, child.Process.StandardInput.BaseStream, child.Process.StandardOutput.BaseStream);
    }

    private static (ChildProcess, Stream, Stream) StartOnWindows(string binary, List<string> arguments)
    {
        using var alone = ChildProcess.Starting.EnterScope();
        var toBrowser = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
        var fromBrowser = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable);
        try
        {
            var pipes = $"{toBrowser.GetClientHandleAsString()},{fromBrowser.GetClientHandleAsString()}";
            var handles = $"--remote-debugging-io-pipes={pipes}";
            return (ChildProcess.Start(new ProcessStartInfo(binary, [.. arguments, handles])), toBrowser, fromBrowser);
        }
        finally
        {
            toBrowser.DisposeLocalCopyOfClientHandle();
            fromBrowser.DisposeLocalCopyOfClientHandle();
        }
    }

    /// <summary>A dotted name such as <c>intl.accept_languages</c> is a path of nested objects.</summary>
    private static void WritePreferences(string profile, JsonElement? preferences)
    {
        if (preferences is not { ValueKind: JsonValueKind.Object } given)
        {
            return;
        }

        var root = new JsonObject();
        foreach (var preference in given.EnumerateObject())
        {
            var path = preference.Name.Split('.');
            var parent = path[..^1]
                .Aggregate(root, (node, name) =>
                    node[name] as JsonObject ?? (JsonObject)(node[name] = new JsonObject())
                );
            parent[path[^1]] = JsonNode.Parse(preference.Value.GetRawText());
        }

        File.WriteAllText(
            Path.Combine(Directory.CreateDirectory(Path.Combine(profile, "Default")).FullName, "Preferences"),
            root.ToJsonString()
        );
    }
}
