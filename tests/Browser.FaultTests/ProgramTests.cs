using System.Diagnostics;

namespace FaultTests;

/// <summary>Runs tests/Browser.UserProgram, which drives a page and then waits for a line.</summary>
public sealed class ProgramTests : Fault
{
    private const UnixFileMode Everyone = (UnixFileMode)0b111_111_111;

    public static MatrixTheoryData<AutomationProtocol, string> Endings =>
        new([.. Protocols.Select(row => row.Data)], ["KILL", "INT", "no disposing"]);

    [Theory]
    [MemberData(nameof(Endings))]
    public async Task No_process_and_no_folder_outlives_the_program(AutomationProtocol protocol, string ending)
    {
        var temp = Directory.CreateTempSubdirectory();
        using var program = await RunAsync(protocol, temp.FullName, AppContext.BaseDirectory, []);
        var family = ProcessTree.DescendantsOf(program.Id);
        temp.GetDirectories("fluent-browser-*").Should().NotBeEmpty();
        if (ending == "no disposing")
        {
            await program.StandardInput.WriteLineAsync("exit");
        }
        else
        {
            using var signal = Process.Start("sh", ["-c", $"kill -{ending} {program.Id}"]);
        }

        await BecomesEmptyAsync(() =>
            [
                .. family.Append(program.Id).Where(ProcessTree.IsRunning).Select(ProcessTree.CommandOf),
                .. temp.GetDirectories("fluent-browser-*").Select(folder => folder.Name),
            ]
        );
        temp.Delete(recursive: true);
    }

    [Theory]
    [InlineData(AutomationProtocol.DevTools, false)]
    [InlineData(AutomationProtocol.WebDriver, false)]
    [InlineData(AutomationProtocol.WebDriver, true)]
    public async Task Nothing_is_left_in_a_temporary_folder_too_long_for_a_socket(
        AutomationProtocol protocol,
        bool isKilled
    )
    {
        using var scratch = new Scratch();
        var temp = Directory.CreateDirectory(scratch[new string('t', 60)]);
        using var program = await RunAsync(
            protocol,
            temp.FullName,
            AppContext.BaseDirectory,
            ["DOTNET_EnableDiagnostics=0"]
        );
        var links = $"fluent-browser-{program.Id}-*";
        temp.GetDirectories().Should().OnlyContain(folder => folder.Name.StartsWith("fluent-browser-"));
        if (isKilled)
        {
            program.Kill();
        }
        else
        {
            await FinishAsync(program);
        }

        await BecomesEmptyAsync(() =>
            [.. Directory.GetFileSystemEntries(temp.FullName), .. Directory.GetFileSystemEntries("/tmp", links)]
        );
    }

    [Fact]
    public async Task The_folder_of_a_program_that_is_gone_is_deleted_at_the_next_start()
    {
        using var scratch = new Scratch();
        using var gone = Process.Start("true");
        await gone.WaitForExitAsync();
        var (orphan, inUse) = (
            Directory.CreateDirectory(scratch[$"fluent-browser-{gone.Id}-a"]).FullName,
            Directory.CreateDirectory(scratch[$"fluent-browser-{Environment.ProcessId}-a"]).FullName
        );
        using var program = await RunAsync(AutomationProtocol.DevTools, scratch.Folder, AppContext.BaseDirectory, []);
        await FinishAsync(program);

        Directory.GetDirectories(scratch.Folder).Should().Contain(inUse).And.NotContain(orphan);
    }

    [Theory]
    [InlineData(AutomationProtocol.DevTools, "tr-TR")]
    [InlineData(AutomationProtocol.WebDriver, "de-DE")]
    [InlineData(AutomationProtocol.Bidi, "tr-TR")]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public async Task It_works_in_any_culture_and_path_for_a_user_who_is_not_root_behind_a_dead_proxy(
        AutomationProtocol protocol,
        string culture
    )
    {
        using var scratch = new Scratch();
        File.SetUnixFileMode(scratch.Folder, Everyone);
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, scratch[Path.GetFileName(file)]);
        }

        var proxy = $"http://127.0.0.1:{Ports.Free()}";
        string[] asAnotherUser = Environment.IsPrivilegedProcess
            ? ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"]
            : [];
        using var program = await RunAsync(
            protocol,
            scratch.Folder,
            scratch.Folder,
            [
                $"HOME={scratch.Folder}",
                $"CULTURE={culture}",
                $"http_proxy={proxy}",
                $"https_proxy={proxy}",
                $"all_proxy={proxy}",
                "no_proxy=",
                "NO_PROXY=",
                .. asAnotherUser,
            ]
        );
        await FinishAsync(program);
    }

    private static async Task FinishAsync(Process program)
    {
        await program.StandardInput.WriteLineAsync("dispose");
        await EndsAsync(() => program.WaitForExitAsync(), "the program");
        program.ExitCode.Should().Be(0);
    }

    /// <param name="prefix">More variables, and then a command that runs the rest.</param>
    private async Task<Process> RunAsync(AutomationProtocol protocol, string temp, string folder, string[] prefix)
    {
        var url = Site.Page(
            "<input id=city><button style='margin-left:10.5px' onclick='textContent = city.value'>Go</button>"
        );

        // A shell starts its background jobs with SIGINT ignored, which children inherit.
        string[] command =
        [
            "--default-signal=INT",
            $"TMPDIR={temp}",
            .. prefix,
            "dotnet",
            Path.Combine(folder, "Browser.UserProgram.dll"),
            $"{protocol}",
            url,
        ];
        var program = Process.Start(
            new ProcessStartInfo("env", command)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                WorkingDirectory = temp,
            }
        )!;
        try
        {
            (
                await EndsAsync(
                    async () => (await program.StandardOutput.ReadLineAsync()).Should().Be("Izmir! 1.5"),
                    "the program"
                )
            )
                .Should()
                .BeNull();
        }
        catch
        {
            program.Kill();
            throw;
        }

        return program;
    }
}
