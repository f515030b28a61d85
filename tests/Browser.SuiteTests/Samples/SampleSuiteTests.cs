using System.Text.RegularExpressions;

namespace SuiteTests;

/// <summary>Runs the sample suites from outside, in a real browser.</summary>
public sealed class SampleSuiteTests : IDisposable
{
    private readonly Scratch _results = new();

    public void Dispose() => _results.Dispose();

    [Theory]
    [InlineData("XunitSuite")]
    [InlineData("NUnitSuite")]
    [InlineData("MSTestSuite")]
    [InlineData("TUnitSuite")]
    public async Task Each_framework_gives_the_same_reports(string suite)
    {
        var output = await DotnetTestAsync(suite);

        Totals(output).Should().Be("failed: 2, succeeded: 6, skipped: 2", output);
        output.Should().MatchRegex(@"For test '\S*Fails': .*\.png").And.MatchRegex(@"For test '\S*Fails': .*\.html");
        CheckReportsOfClasses(output);
    }

    [Fact]
    public async Task Xunit_2_gives_the_same_reports_under_VSTest()
    {
        var (exitCode, output) = await Programs
            .Start(
                "dotnet",
                [
                    "vstest",
                    $"samples/Suites/Xunit2Suite/bin/{Programs.Configuration}/net10.0/Xunit2Suite.dll",
                    $"--ResultsDirectory:{_results["framework"]}",
                ],
                ("SHOW_FAILURES", "1"),
                ("FLUENT_BROWSER_RESULTS_DIR", _results.Folder),
                ("DOTNET_CLI_UI_LANGUAGE", "en")
            )
            .EndAsync();

        exitCode.Should().Be(1, output);
        output.Should().MatchRegex(@"Failed: +2, Passed: +6, Skipped: +2");
        output.Should().MatchRegex(@"Failure: .*\.png").And.MatchRegex(@"Trace: .*\.html");
        CheckReportsOfClasses(output);
    }

    [Theory]
    [InlineData("XunitSuite", 5)]
    [InlineData("NUnitSuite", 5)]
    [InlineData("MSTestSuite", 5)]
    [InlineData("TUnitSuite", 5)]
    [InlineData("GherkinSuite", 8)]
    public async Task A_plain_run_passes_with_the_tests_that_a_service_skips(string suite, int skipped)
    {
        var output = await DotnetTestAsync(suite, showFailures: false);

        Totals(output).Should().Be($"failed: 0, succeeded: 5, skipped: {skipped}", output);
        JsonFiles
            .Read(_results["report.json"])
            .Tests()
            .Where(entry => $"{entry.Test["state"]}" != "pass")
            .Select(entry => $"{entry.Test["pendingReason"]}")
            .Distinct()
            .Should()
            .BeEquivalentTo("Set SHOW_FAILURES=1 to run it.", "Ignored");
    }

    [Fact]
    public async Task Feature_files_give_the_expected_events()
    {
        var output = await DotnetTestAsync("GherkinSuite");

        Totals(output).Should().Be("failed: 4, succeeded: 7, skipped: 2", output);
        output.Should().MatchRegex(@"For test 'Fails': .*\.png");
        EventLogs()
            .SelectMany(BySuite)
            .Order(StringComparer.Ordinal)
            .SelectMany(block => block.Split('\n'))
            .Should()
            .Equal(Expected("gherkin-events.txt"));
        var report = JsonFiles.Read(_results["report.json"]);
        report
            .AsArray()
            .Select(worker => $"{worker!["specFilePath"]![0]}")
            .Should()
            .BeEquivalentTo("Features/Delivery.feature", "Features/Ordering.feature", "Features/Outcomes.feature");
        report
            .AsArray()
            .SelectMany(worker => worker!["suites"]!.AsArray())
            .Select(suite => $"{suite!["uid"]}")
            .Should()
            .HaveCount(13)
            .And.OnlyHaveUniqueItems();
        report
            .Tests()
            .Select(entry => entry.Test)
            .Where(test => (bool)test["flaky"]!)
            .Select(test => $"{test["title"]}")
            .Should()
            .BeEquivalentTo("When a step fails in the first session", "When a step fails once");
        report
            .Tests()
            .Select(entry => $"{entry.Test["argument"]}")
            .Should()
            .Contain("""{ "days": 3 }""")
            .And.ContainMatch("| name |*| Desk |");

        // xUnit shuffles the scenarios of a feature.
        static IEnumerable<string> BySuite(string[] lines) =>
            Regex.Split(string.Join('\n', lines), @"\n(?=SuiteStarted .* > |SuiteEnded [^>\n]*\n)");
    }

    [Fact]
    public async Task A_run_that_is_terminated_still_writes_its_reports()
    {
        await using var driver = await MockDriver.StartAsync();
        var asked = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        driver.Reply("newSession", _ =>
        {
            asked.TrySetResult();
            return MockDriverReply.Silence;
        });
        var run = Programs.Start(
            "dotnet",
            [
                $"samples/Suites/XunitSuite/bin/{Programs.Configuration}/net10.0/XunitSuite.dll",
                "-class",
                "Shop.Tests.DeliveryTests",
            ],
            ("FLUENT_BROWSER_RESULTS_DIR", _results.Folder),
            ("FLUENT_BROWSER_SERVER", $"{driver.Address}")
        );
        var (id, ending) = (run.Id, run.EndAsync());
        await Task.WhenAny(asked.Task, ending);

        await Programs.Start("sh", ["-c", $"kill -TERM {id}"]).EndAsync();

        (await ending).Output.Should().Contain("The run was cancelled");
        JsonFiles
            .Read(_results["report.json"])
            .Tests()
            .Select(entry => $"{entry.Test["title"]} {entry.Test["state"]}")
            .Should()
            .Equal("AsksTheCarrier fail");
    }

    private static string[] Expected(string name) =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Samples/Expected", name));

    private static string Totals(string output) =>
        string.Join(
            ", ",
            Regex.Matches(output, @"(?m)^\s+((failed|succeeded|skipped): \d+)").Select(match => match.Groups[1])
        );

    private static string Describe((JsonNode Suite, JsonNode Test) entry)
    {
        var (suite, test) = entry;
        var files = test["screenshots"]!
            .AsArray()
            .Concat(test["attachments"]!.AsArray())
            .Where(file => File.Exists($"{file!["absolutePath"]}"))
            .Select(file => file!["name"]);
        return $"{suite["title"]}.{test["title"]} | {test["state"]} | {test["attempts"]?.AsArray().Count ?? 1} | "
            + $"{test["pendingReason"] ?? test["error"]?["message"]} | {string.Join(", ", files)} |";
    }

    private void CheckReportsOfClasses(string output)
    {
        output.Should().Contain("It was running Find(\"#never\").WaitForExist()");
        output
            .Should()
            .MatchRegex(@"Out of stock\.\s+In the browser:\s+404 GET \S+/stock\s+Trace: .*\s+Report: .*\.html");
        output.Should().Contain("at Shop.Tests.Outcomes.Fails()", Exactly.Once()).And.NotContain("at Fluent.Browser.");
        var report = JsonFiles.Read(_results["report.json"]);
        report.Tests().Select(Describe).Order(StringComparer.Ordinal).Should().Equal(Expected("classes.txt"));
        report.AsArray().Select(worker => $"{worker!["cid"]}").Should().HaveCount(5).And.OnlyHaveUniqueItems();
        report
            .AsArray()
            .Select(worker => Path.GetFileName($"{worker!["specFilePath"]![0]}"))
            .Distinct()
            .Should()
            .BeEquivalentTo("OrderTests.cs", "DeliveryTests.cs", "Outcomes.cs");

        // Tests overlap, so only each one's own events have an order.
        EventLogs()
            .SelectMany(lines => lines)
            .Order(StringComparer.Ordinal)
            .Should()
            .Equal(Expected("class-events.txt"));
        Directory
            .GetFiles(_results.Folder)
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo("report.json", "junit.xml", "report.html");
    }

    private IEnumerable<string[]> EventLogs() => Directory.GetFiles(_results["events"]).Select(File.ReadAllLines);

    private async Task<string> DotnetTestAsync(string suite, bool showFailures = true)
    {
        string[] arguments =
        [
            "test",
            "--project",
            $"samples/Suites/{suite}",
            "--no-build",
            "-c",
            Programs.Configuration,
            "--results-directory",
            _results["framework"],
        ];
        var (exitCode, output) = await Programs
            .Start(
                "dotnet",
                arguments,
                ("SHOW_FAILURES", showFailures ? "1" : "0"),
                ("FLUENT_BROWSER_RESULTS_DIR", _results.Folder),
                ("DOTNET_CLI_UI_LANGUAGE", "en")
            )
            .EndAsync();
        exitCode.Should().Be(showFailures ? 2 : 0, output);
        return output;
    }
}
