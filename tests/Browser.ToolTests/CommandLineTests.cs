using System.Diagnostics;
using System.Text.RegularExpressions;

namespace ToolTests;

public sealed partial class CommandLineTests : Recording
{
    [Theory]
    [InlineData("record", "Required argument missing")]
    [InlineData("record localhost:5000", "is not a URL that starts with http://")]
    [InlineData("record http://ann:key@127.0.0.1", "has a user or a password")]
    [InlineData("record http://127.0.0.1 --users ann,,bob", "--users needs different names")]
    [InlineData("record http://127.0.0.1 --users ann,ann", "--users needs different names")]
    [InlineData("record http://127.0.0.1 --framework jest", "nunit")]
    [InlineData("record http://127.0.0.1 --port 70000", "from 1 to 65535")]
    [InlineData("record http://127.0.0.1 --test-id-attribute a]", "not the name of an attribute")]
    [InlineData("merge-reports", "Required argument missing")]
    [InlineData("docter", "doctor")]
    public async Task Bad_arguments_are_named(string arguments, string complaint)
    {
        var (exitCode, output) = await Tool.RunAsync(arguments.Split(' '));

        exitCode.Should().Be(1);
        output.Should().Contain(complaint);
    }

    [Fact]
    public async Task A_file_that_exists_is_left_alone_and_so_is_it_when_the_page_does_not_load()
    {
        Folder.Write("ShopTests.cs", "Mine");
        var closed = $"http://127.0.0.1:{Ports.Free()}";

        var unasked = await Tool.RunAsync("record", Site.Page(""), "--headless", "--output", Output);
        var failed = await Tool.RunAsync("record", closed, "--headless", "--output", Output, "--force");

        unasked.Should().Match<Outcome>(outcome => outcome.ExitCode == 1 && outcome.Output.Contains("--force"));
        failed.Should().Match<Outcome>(outcome => outcome.ExitCode == 1 && outcome.Output.Contains(closed));
        (await File.ReadAllTextAsync(Output)).Should().Be("Mine");
    }

    [Fact]
    public async Task Ctrl_C_keeps_what_was_done_on_a_headless_users_screen()
    {
        Folder.Write("ShopTests.cs", "Old");
        var url = Site.Page("<button style='position: fixed; inset: 0; width: 100%; height: 100%'>Go</button>");
        using var tool = Tool.Start(
            Folder.Folder,
            ["record", url, "-o", "ShopTests.cs", "--force", "--framework", "mstest"]
        );
        try
        {
            await tool.StandardOutput.ReadLineAsync();
            var address = Address().Match((await tool.StandardOutput.ReadLineAsync())!).Value;
            using var person = await InspectorClient.ConnectAsync(new Uri(address));
            await person.SendAsync(
                new
                {
                    type = "input",
                    lane = 0,
                    gesture = "press",
                    x = 9,
                    y = 9,
                    path = (int[])[],
                    button = "Left",
                    count = 1,
                    modifiers = 0,
                }
            );
            await person.UntilAsync("reply");

            await Process.Start("sh", ["-c", $"kill -INT {tool.Id}"]).WaitForExitAsync();
            await tool.WaitForExitAsync().WaitAsync(Patience * 2);
        }
        finally
        {
            tool.Kill();
        }

        tool.ExitCode.Should().Be(0);
        (await tool.StandardOutput.ReadToEndAsync())
            .Should()
            .Contain("Wrote 2 steps")
            .And.Contain("Fluent.Browser.MSTest");
        (await File.ReadAllTextAsync(Output)).Should().Contain("[TestMethod]").And.Contain("\"Go\")).ClickAsync()");
    }

    [Fact]
    public async Task The_doctor_starts_what_it_finds_and_says_how_to_mend_the_rest()
    {
        using var tool = Tool.Start(
            Folder.Folder,
            ["doctor"],
            ("EDGE_BIN", Folder["edge"]),
            ("FIREFOX_BIN", "/bin/false"),
            ("SE_CHROMEDRIVER", "/bin/false"),
            ("SE_GECKODRIVER", Folder["geckodriver"])
        );

        var output = await tool.StandardOutput.ReadToEndAsync();
        await tool.WaitForExitAsync();

        tool.ExitCode.Should().Be(1);
        output
            .Should()
            .MatchRegex(@"works +Chrome or Chromium at /\S+.*\n +\w+ \d+[\d.]+ started in \d+ ms, and took a click")
            .And.MatchRegex(
                @"fails +chromedriver at /bin/false, named by SE_CHROMEDRIVER[\s\S]+Install the chromedriver"
            )
            .And.Contain("Correct EDGE_BIN, or unset it.")
            .And.MatchRegex(@"absent +msedgedriver")
            .And.MatchRegex(@"fails +Firefox at /bin/false[\s\S]+name another executable with FIREFOX_BIN")
            .And.Contain("There is no such file. Correct SE_GECKODRIVER")
            .And.Contain("Tests can run here, but 4 of these fail.");
    }

    [GeneratedRegex(@"http://\S+")]
    private static partial Regex Address();
}
