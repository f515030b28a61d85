namespace FaultTests;

/// <summary>A browser whose session is to be ended, and what that must not leave behind.</summary>
internal sealed class Victim(WatchedBrowser browser, Ending ending) : IDisposable
{
    private readonly string[] _before = [.. Belongings()];

    public Capabilities Capabilities => browser.Capabilities;

    /// <summary>Its processes, and the ports and folders that this process did not have before.</summary>
    public IEnumerable<string> Leftovers => browser.Leftovers.Concat(Belongings().Except(_before));

    public async Task EndAsync(IAsyncDisposable session)
    {
        if (ending == Ending.BrowserDies)
        {
            browser.Kill();
        }
        else
        {
            await session.DisposeAsync();
        }
    }

    public void Dispose() => browser.Dispose();

    private static IEnumerable<string> Belongings() =>
        ListeningPorts().Concat(Directory.GetFileSystemEntries(Path.GetTempPath(), "fluent-browser-*"));

    private static IEnumerable<string> ListeningPorts()
    {
        const string Listening = "0A";
        var ours = Directory.GetFiles("/proc/self/fd").Select(TargetOf).ToHashSet();
        return Directory
            .GetFiles("/proc/self/net", "tcp*")
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields[3] == Listening && ours.Contains($"socket:[{fields[9]}]"))
            .Select(fields => $"port {Convert.ToInt32(fields[1].Split(':')[1], 16)}");
    }

    private static string? TargetOf(string handle)
    {
        try
        {
            return new FileInfo(handle).LinkTarget;
        }
        catch (IOException)
        {
            // It was closed meanwhile.
            return null;
        }
    }
}
