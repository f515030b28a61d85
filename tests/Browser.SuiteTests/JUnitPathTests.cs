using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SuiteTests;

public sealed class JUnitPathTests : MockedRun
{
    [Theory]
    [InlineData("")]
    [InlineData("/")]
    public async Task In_GitLab_attachments_are_relative_to_the_project(string ending)
    {
        var project = Path.GetDirectoryName(Results.Folder)!;

        var paths = AttachmentsOf(await FailAsync(project + ending));

        paths.Should().HaveCount(6);
        paths.Should().AllSatisfy(path => path.Should().StartWith($"{Path.GetFileName(Results.Folder)}/"));
        paths.Should().OnlyContain(path => File.Exists(Path.Combine(project, path)));
    }

    [Fact]
    public async Task In_GitLab_the_source_file_is_relative_to_the_project() =>
        ((string?)(await FailAsync(Repository.Root)).Attribute("file"))
            .Should()
            .MatchRegex(@"^tests/Browser\.SuiteTests/.*MockedRun\.cs$");

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("/builds/another")]
    public async Task Without_a_project_or_outside_it_a_path_is_full(string? project) =>
        AttachmentsOf(await FailAsync(project))
            .Should()
            .HaveCount(6)
            .And.OnlyContain(path => Path.IsPathFullyQualified(path) && File.Exists(path));

    [Fact]
    public async Task The_screenshot_of_the_last_failure_comes_first()
    {
        var first = AttachmentsOf(await FailAsync(null))[0];

        first
            .Should()
            .Be(
                Run.Report.Tests[0]
                    .LastAttempt.Attachments.Single(file => file.Kind == AttachmentKind.FailureScreenshot)
                    .Path
            );
    }

    private static List<string> AttachmentsOf(XElement test) =>
        [
            .. Regex
                .Matches(test.Element("system-out")!.Value, @"^\[\[ATTACHMENT\|(.+?)\]\]$", RegexOptions.Multiline)
                .Select(marker => marker.Groups[1].Value),
        ];

    /// <summary>Runs a test that fails twice, each time after a file and a screenshot of its own.</summary>
    private async Task<XElement> FailAsync(string? project)
    {
        Settings = Settings with { Reporters = [new JUnitReporter(project)], Retries = 1 };
        await TestAsync("Fails", async test =>
        {
            await test.AttachAsync("order.txt", new byte[1]);
            await test.Browser.ScreenshotAsync();
            await Fail(test);
        });
        await CompleteAsync();
        return XElement.Load(Results["junit.xml"]).Descendants("testcase").Single();
    }
}
