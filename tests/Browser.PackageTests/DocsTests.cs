namespace PackageTests;

/// <summary>The first steps in the docs, as they are written there.</summary>
public sealed class DocsTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_first_screen_of_the_readme_gives_a_passing_test()
    {
        var runs = await Instructions.FollowAsync(Instructions.Section("README.md", "# Browser"), _folder["clone"]);

        // The other test is the template's.
        runs.Single().Output.Should().MatchRegex("Failed: +0, Passed: +2,").And.NotContain("warning");
    }

    [Fact]
    public async Task The_tutorial_gives_a_pass_a_failure_and_two_users()
    {
        var page = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs/getting-started.md"));

        var runs = await Instructions.FollowAsync(page, _folder["clone"]);

        runs.Select(run => run.ExitCode).Should().Equal([0, 1, 0], "they wrote {0}", string.Concat(runs));
        runs[0].Output.Should().MatchRegex("Failed: +0, Passed: +2,").And.NotContain("warning");
        runs[1]
            .Output.Should()
            .ContainAll(page.Split("```text")[1].Split("```")[0].Trim().Split('\n', StringSplitOptions.TrimEntries));
        runs[2].Output.Should().MatchRegex("Failed: +0, Passed: +1,");
        File.Exists(_folder["shop/Shop.Tests/bin/Debug/net10.0/browser-results/report.html"]).Should().BeTrue();
    }

    [Fact]
    public async Task The_lines_for_a_machine_without_bash_work()
    {
        // Packing builds the same projects.
        await Feed.ReadyAsync();
        var commands = Instructions.CommandsIn(Instructions.Section("README.md", "## Without bash")).ToList();

        commands.Select(command => command[1]).Should().Equal("run", "test", "test");
        (await Dotnet.SucceedAsync(Repository.Root, commands[0][1..])).Should().Contain("The chat works.");

        // Both suites run whole in other parts of scripts/test.
        await Dotnet.SucceedAsync(Repository.Root, [.. commands[1][1..], "--filter-class", "*ArchitectureTests"]);
        await Dotnet.SucceedAsync(Repository.Root, [.. commands[2][1..], "--filter-class", "*.SelectorTests"]);
    }
}
