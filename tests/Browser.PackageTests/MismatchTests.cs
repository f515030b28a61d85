namespace PackageTests;

/// <summary>A combination that would run no tests, or lose their reports, does not build.</summary>
public sealed class MismatchTests
{
    [Theory]
    [InlineData("mstest", "MSTest@3.11.1", "MSTest", "FB2003: MSTest.TestAdapter 3.11 finds no tests")]
    [InlineData("xunit", "", "Xunit", "FB2004: This project uses xUnit 2. Reference Fluent.Browser.Xunit2")]
    [InlineData("mstest", "", "NUnit", "FB2005: Nothing in this project would run its browser tests")]
    public async Task The_wrong_packages_are_named(string template, string changes, string adapter, string error)
    {
        using var project = await NewProject.FromAsync(template);
        project.Edit(changes);
        await project.AddAsync($"Fluent.Browser.{adapter}");

        var (exitCode, output) = await project.RunAsync("test");

        exitCode.Should().NotBe(0);
        output.Should().Contain($"error {error}");
    }

    [Theory]
    [InlineData("xunit", "Xunit2", """[assembly: TestFramework("Other.Framework", "Other")]""", "FB2001")]
    [InlineData(
        "mstest",
        "MSTest",
        "[TestClass] public class End { [AssemblyCleanup] public static void Run() { } }",
        "FB2002"
    )]
    public async Task A_hook_that_would_take_the_place_of_ours_is_named(
        string template,
        string adapter,
        string code,
        string error
    )
    {
        using var project = await NewProject.FromAsync(template);
        await project.AddAsync($"Fluent.Browser.{adapter}");
        project.Copy("Checks.cs");
        project.Copy($"{adapter}.cs");
        project.Write("Own.cs", code);

        var (exitCode, output) = await project.RunAsync("test");

        exitCode.Should().NotBe(0);
        output.Should().MatchRegex($@"Own\.cs\(1,\d+\): error {error}");
    }
}
