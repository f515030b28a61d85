using System.Diagnostics;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A Firefox with a profile of its own, which listens for BiDi on a loopback port that the system picks.
/// </summary>
internal sealed class FirefoxProcess(
    TempFolder folder,
    FirefoxProfile profile,
    ChildProcess child,
    IDisposable watchdog
) : IAsyncDisposable
{
    public ChildProcess Child => child;

    /// <param name="preferences">The <c>prefs</c> of the capabilities.</param>
    /// <param name="environment">Their <c>env</c>.</param>
    public static async Task<FirefoxProcess> StartAsync(
        string binary,
        IReadOnlyList<string> arguments,
        JsonElement? preferences,
        JsonElement? environment
    )
    {
        var folder = new TempFolder(Snap.StartedBy(binary));
        ChildProcess? child = null;
        try
        {
            var own = arguments.ToList();
            var profile = new FirefoxProfile(Path.Combine(folder.Path, "profile"));
            profile.Create(FirefoxProfile.TakeNamed(own), preferences);

            var start = new ProcessStartInfo(
                binary,
                [.. own, "--no-remote", "--profile", profile.Folder, "--remote-debugging-port", "0"]
            )
            {
                RedirectStandardOutput = true,
            };
            start.Environment["MOZ_CRASHREPORTER_DISABLE"] = "1";
            start.Environment["TMPDIR"] = folder.Path;

            // For Engine/Page/Script/Standalone/firefox-workers.js. Firefox takes one BiDi session at a time, and that
            // is ours.
            start.Environment["MOZ_REMOTE_ALLOW_SYSTEM_ACCESS"] = "1";

            // Without it, a release build ignores the preference that keeps it from calling its settings server.
            start.Environment["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1";

            // The preference that lets a relay take loopback traffic would let the environment's proxy take it too.
            var exempt = Environment.GetEnvironmentVariable("no_proxy")
                ?? Environment.GetEnvironmentVariable("NO_PROXY");
            start.Environment["no_proxy"] = exempt is "*" ? exempt : $"localhost,127.0.0.1,::1,{exempt}".TrimEnd(',');
            foreach (
                var variable in environment is { ValueKind: JsonValueKind.Object } given ? given.EnumerateObject() : []
            )
            {
                start.Environment[variable.Name] = variable.Value.ToString();
            }

            child = ChildProcess.Start(start);

            // Pages' console output goes there, secrets and all.
            child.Process.StandardOutput.BaseStream.CopyToAsync(Stream.Null).IgnoreFailure();
            return new FirefoxProcess(folder, profile, child, Watchdog.Tie(child.Process));
        }
        catch
        {
            if (child is not null)
            {
                await child.DisposeAsync().ConfigureAwait(false);
            }

            await folder.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <exception cref="IOException">It exited, or the time-out ended, before it listened.</exception>
    public async Task<Uri> GetAddressAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        Uri? address = null;
        await Retry
            .UntilAsync(
                () => Task.FromResult((address = profile.ReadAddress()) is not null || child.Process.HasExited),
                new Deadline(timeout),
                cancellationToken
            )
            .ConfigureAwait(false);
        return address ?? throw new IOException("It did not listen for WebDriver BiDi.");
    }

    public async ValueTask DisposeAsync()
    {
        await child.DisposeAsync().ConfigureAwait(false);
        watchdog.Dispose();
        await folder.DisposeAsync().ConfigureAwait(false);
    }
}
