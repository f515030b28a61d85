using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace WindowsProgram;

/// <summary>
/// A check's folder, with an awkward name. It holds the temporary folder of this process and of those that it starts.
/// </summary>
internal sealed class Workspace
{
    /// <summary>Far above what anything here takes.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly string _folder = Directory.CreateTempSubdirectory("Zoë's 日本 & co ").FullName;

    public Workspace()
    {
        Environment.SetEnvironmentVariable("TMP", Directory.CreateDirectory(Temp).FullName);
        Environment.SetEnvironmentVariable(StandIn.NotesVariable, Directory.CreateDirectory(this["notes"]).FullName);
    }

    /// <summary>The Linux browser behind the stand-in may run as root, and must reach nothing but loopback.</summary>
    public static Capabilities Chrome { get; } =
        Capabilities
            .Chrome()
            .WithArguments(
                "--no-sandbox",
                "--disable-gpu",
                "--disable-quic",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
            );

    public static RemoteOptions Options { get; } = new() { WaitTimeout = Patience };

    public string Temp => this["temp"];

    /// <summary>The arguments of each stand-in that has been started, by its process id.</summary>
    public IReadOnlyDictionary<int, string[]> StandIns =>
        Directory
            .GetFiles(this["notes"])
            .ToDictionary(
                note => int.Parse(Path.GetFileName(note), CultureInfo.InvariantCulture),
                note => JsonSerializer.Deserialize<string[]>(File.ReadAllText(note))!
            );

    public IReadOnlyList<Process> RunningStandIns =>
        [.. Process.GetProcesses().Where(process => StandIns.ContainsKey(process.Id) && !process.HasExited)];

    public string this[string name] => Path.Combine(_folder, name);

    public void AssertNothingIsLeft()
    {
        RunningStandIns.Select(process => process.ProcessName).Should().BeEmpty();
        Directory.GetDirectories(Temp).Should().BeEmpty();
    }
}
