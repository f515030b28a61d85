using System.IO.Pipes;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace WindowsProgram;

/// <summary>
/// A Windows program in a browser's or a driver's place. It notes its arguments, and has the script <c>linux-side</c>
/// run the Linux program until it dies. Like the real ones, only Chromium's notices that its parent has gone.
/// </summary>
internal static class StandIn
{
    /// <summary>The variable that names the folder for the notes, each of which is named after a process id.</summary>
    public const string NotesVariable = "STAND_IN_NOTES";

    private const string PipesSwitch = "--remote-debugging-io-pipes=";

    public static async Task RunAsync(string name, string[] arguments)
    {
        var note = Path.Combine(Environment.GetEnvironmentVariable(NotesVariable)!, $"{Environment.ProcessId}");
        await File.WriteAllTextAsync(note, JsonSerializer.Serialize(arguments));

        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var script = ToLinux(Path.Combine(AppContext.BaseDirectory, "linux-side"));
        StartOnLinux("bash", script, name, $"{((IPEndPoint)listener.LocalEndpoint).Port}");
        using var client = await listener.AcceptTcpClientAsync();
        client.NoDelay = true;
        var linux = client.GetStream();
        var pipes = arguments.ToLookup(argument => argument.StartsWith(PipesSwitch, StringComparison.Ordinal));
        foreach (var argument in pipes[false].Select(ToLinux).Append(""))
        {
            await WriteMessageAsync(linux, argument);
        }

        await (
            pipes[true].SingleOrDefault() is { } handles
                ? CarryPipesAsync(handles[PipesSwitch.Length..].Split(','), linux)
                : linux.CopyToAsync(Console.OpenStandardOutput())
        );
    }

    /// <summary>Not with Process, which would close the stray handles that Wine gives for a Linux program.</summary>
    private static void StartOnLinux(params string[] command)
    {
        nint[] arguments = [.. command.Select(Marshal.StringToCoTaskMemUTF8), 0];
        Spawn(arguments, wait: 0).Should().Be(0, "Wine must start {0}", command[0]);
        Array.ForEach(arguments, Marshal.FreeCoTaskMem);
    }

    [DllImport("ntdll", EntryPoint = "__wine_unix_spawnvp")]
    private static extern int Spawn(nint[] arguments, int wait);

    private static async Task CarryPipesAsync(string[] handles, Stream linux)
    {
        // Not disposed, which would wait for the read that is still pending when the other direction ends.
        var commands = new AnonymousPipeClientStream(PipeDirection.In, handles[0]);
        var replies = new AnonymousPipeClientStream(PipeDirection.Out, handles[1]);
        await Task.WhenAny(Task.Run(() => CarryCommandsAsync(commands, linux)), linux.CopyToAsync(replies));
    }

    private static async Task CarryCommandsAsync(Stream commands, Stream linux)
    {
        var buffered = new BufferedStream(commands);
        var message = new List<byte>();
        for (var next = buffered.ReadByte(); next >= 0; next = buffered.ReadByte())
        {
            if (next != 0)
            {
                message.Add((byte)next);
                continue;
            }

            await WriteMessageAsync(linux, WithLinuxPaths(JsonNode.Parse(message.ToArray())!));
            message.Clear();
        }
    }

    private static string WithLinuxPaths(JsonNode command)
    {
        var parameters = command["params"];
        IEnumerable<JsonNode?> paths = [parameters?["downloadPath"], .. parameters?["files"]?.AsArray() ?? []];
        foreach (var path in paths.OfType<JsonNode>())
        {
            path.ReplaceWith(ToLinux((string)path!));
        }

        return command.ToJsonString();
    }

    /// <summary>Wine keeps a link for each drive. What is not a full path stays as it is.</summary>
    private static string ToLinux(string text) =>
        text is [var drive, ':', '\\', .. var rest]
            ? $"{Environment.GetEnvironmentVariable("WINEPREFIX")}/dosdevices/{char.ToLowerInvariant(drive)}:/"
                + rest.Replace('\\', '/')
            : text;

    private static ValueTask WriteMessageAsync(Stream stream, string text) =>
        stream.WriteAsync(Encoding.UTF8.GetBytes($"{text}\0"));
}
