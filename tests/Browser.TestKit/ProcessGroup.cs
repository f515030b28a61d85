using System.Diagnostics;

namespace TestKit;

/// <summary>
/// A program in a process group of its own, which ends with this object or this process, and a folder for it.
/// </summary>
public sealed class ProcessGroup : IAsyncDisposable
{
    // The shell ends its whole group, itself included, once our end of its standard input closes.
    private const string Keeper = """exec >"$0" 2>&1; "$@" </dev/null & read -r _; kill -KILL 0""";

    private Process? _keeper;
    private string _command = "";

    public string Folder { get; } = Directory.CreateTempSubdirectory("server-").FullName;

    private string Log => Path.Combine(Folder, "log");

    public void Start(IReadOnlyList<string> command)
    {
        _command = string.Join(' ', command);
        var start = new ProcessStartInfo("setsid", ["sh", "-c", Keeper, Log, .. command])
        {
            RedirectStandardInput = true,
        };
        start.Environment["TMPDIR"] = Folder;
        _keeper = Process.Start(start);
    }

    /// <summary>Waits for the program to get ready, and fails with its output if it does not.</summary>
    public async Task UntilAsync(Func<Task<bool>> isReady)
    {
        for (var clock = Stopwatch.StartNew(); !await isReady(); await Task.Delay(100))
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(2))
            {
                throw new InvalidOperationException(
                    $"{_command} did not get ready:\n{await File.ReadAllTextAsync(Log)}"
                );
            }
        }
    }

    /// <summary>Waits until the program answers at an address of its own, whatever its certificate.</summary>
    public async Task UntilServingAsync(string url)
    {
        using var http = new HttpClient(
            new HttpClientHandler
            {
                UseProxy = false,
                ServerCertificateCustomValidationCallback =
                    HttpClientHandler.DangerousAcceptAnyServerCertificateValidator,
            }
        );
        await UntilAsync(async () =>
        {
            try
            {
                using var response = await http.GetAsync(url);
                return response.IsSuccessStatusCode;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        });
    }

    public async ValueTask DisposeAsync()
    {
        if (_keeper is { } keeper)
        {
            keeper.StandardInput.Close();
            await keeper.WaitForExitAsync();
            keeper.Dispose();
        }

        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (IOException)
        {
            // A program that is being killed wrote one more file.
        }
    }
}
