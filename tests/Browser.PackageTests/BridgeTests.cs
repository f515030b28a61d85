namespace PackageTests;

/// <summary>The bridges to other libraries, beside the version that a project already has.</summary>
public sealed class BridgeTests
{
    [Theory]
    [InlineData("Selenium", "Selenium.WebDriver@4.35.0")]
    [InlineData("Selenium", "Selenium.WebDriver@4.53.0")]
    [InlineData("Playwright", "Microsoft.Playwright@1.65.1")]
    [InlineData("FluentAssertions", "FluentAssertions@6.12.0")]
    public async Task A_program_reads_a_page_through_the_bridge(string bridge, string library)
    {
        using var project = await NewProject.FromAsync("console");
        project.Edit($"{library} TreatWarningsAsErrors=true");
        await project.AddAsync($"Fluent.Browser.{bridge}");
        File.Delete(project["Program.cs"]);
        project.Copy($"{bridge}Program.cs");

        var output = await project.SucceedAsync("run");

        output.Trim().Should().Be("Shop");
    }
}
