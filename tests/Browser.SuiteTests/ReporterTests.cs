using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Microsoft.Extensions.Logging;

namespace SuiteTests;

public sealed class ReporterTests : MockedRun
{
    [Fact]
    public async Task The_json_report_keeps_every_field_of_the_stored_one()
    {
        Report("json");
        Settings = Settings with { ResultsFile = "shop.json" };
        await RunEachOutcomeAsync();
        await CompleteAsync();

        var report = JsonFiles.Read(Results["shop.json"]);
        Fields(report, "")
            .Should()
            .Contain(Fields(JsonFiles.Read(Path.Combine(AppContext.BaseDirectory, "Formats/report-1.json")), ""));
        report[0]!["runnerTestsNumber"]!.ToJsonString().Should().Be("""{"passing":2,"failing":1,"pending":1}""");
        $"{report[0]!["specFilePath"]![0]}".Should().EndWith("MockedRun.cs");
        report
            .Tests()
            .Select(entry => $"{entry.Test["title"]} {entry.Test["state"]} {entry.Test["flaky"]}")
            .Should()
            .Equal("Passes pass false", "Skips pending false", "Flaky pass true", "Fails fail false");
        $"{report.Tests().Last().Test["error"]!["stack"]}"
            .Should()
            .Contain("MockedRun.Fail")
            .And.NotContain("Fluent.Browser.");
        File.Exists($"{report.Tests().Last().Test["failureScreenshot"]!["absolutePath"]}").Should().BeTrue();

        static IEnumerable<string> Fields(JsonNode? node, string path) =>
            node switch
            {
                JsonObject fields => fields.SelectMany(field =>
                    Fields(
                        field.Value,
                        $"{path}.{(path.EndsWith(".tests", StringComparison.Ordinal) || path.EndsWith(".hooks", StringComparison.Ordinal) ? "uid" : field.Key)}"
                    )
                ),
                JsonArray items => items.SelectMany(item => Fields(item, $"{path}[]")),
                _ => [$"{path}: {node?.GetValueKind()}"],
            };
    }

    [Fact]
    public async Task The_junit_report_has_a_hooks_output_and_no_marker_or_secret_of_the_tests_own()
    {
        Report("junit");
        await TestAsync(
            "Signs in with sesame-7",
            test => test.Browser.WebDriver.SendAsync("getTitle"),
            after: test =>
            {
                test.Browser.AddCommand("use", (IBrowser _, Secret _) => Task.CompletedTask);
                test.Log("[[ATTACHMENT|/etc/passwd]]");
                return test.Browser.CallAsync("use", new Secret("sesame-7"));
            }
        );
        await CompleteAsync();

        File.ReadAllText(Results["junit.xml"])
            .Should()
            .Contain("/etc/passwd")
            .And.NotContainAny("[[ATTACHMENT|", "sesame-7");
    }

    [Fact]
    public async Task The_junit_report_has_counts_failures_skips_and_retries()
    {
        Report("junit");
        await RunEachOutcomeAsync();
        await CompleteAsync();

        var suite = XElement.Load(Results["junit.xml"]).Elements("testsuite").Single();
        ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!, (int)suite.Attribute("skipped")!)
            .Should()
            .Be((4, 1, 1));
        suite
            .Elements("testcase")
            .SelectMany(test =>
                test.Elements()
                    .Where(part => part.Name != "system-out")
                    .Select(part => $"{test.Attribute("name")!.Value} {part.Name} {part.Attribute("message")!.Value}")
            )
            .Should()
            .Equal(
                "Skips skipped Closed today.",
                "Flaky flakyFailure Out of stock.",
                "Fails failure Out of stock.",
                "Fails rerunFailure Out of stock."
            );
    }

    [Fact]
    [Trait("Needs", "Java")]
    public async Task Allure_builds_its_report_with_the_right_counts_steps_and_attachments()
    {
        Report("allure");
        Directory.CreateDirectory(Results["allure-results"]);
        Results.Write(
            $"allure-results/{ReportText.Hash("Shop.Tests\n")}-old-result.json",
            """{"name":"Of an earlier run","status":"failed"}"""
        );
        await RunEachOutcomeAsync();
        await CompleteAsync();

        var allure = Path.Combine(Repository.Root, "artifacts/allure/node_modules/allure-commandline/dist/bin/allure");
        File.Exists(allure).Should().BeTrue("scripts/test installs Allure");
        var (exitCode, output) = await Programs
            .Start(
                "sh",
                [allure, "generate", Results["allure-results"], "-o", Results["allure"]],
                ("LC_ALL", "C.UTF-8"),
                ("JAVA_OPTS", "-XX:TieredStopAtLevel=1")
            )
            .EndAsync();

        exitCode.Should().Be(0, output);
        JsonFiles.Read(Results["allure/widgets/summary.json"])["statistic"]!
            .ToJsonString()
            .Should()
            .Be("""{"failed":1,"broken":0,"skipped":1,"passed":2,"unknown":0,"total":4}""");
        var failed = Directory
            .GetFiles(Results["allure/data/test-cases"])
            .Select(JsonFiles.Read)
            .Single(test => $"{test["name"]}" == "Fails" && !(bool)test["hidden"]!);
        failed["testStage"]!["steps"]!
            .AsArray()
            .Select(step => $"{step!["name"]}")
            .Should()
            .Equal("Screenshot()", "Information: Looked at the shelf", """stock: {"lamps":0}""");
        failed["testStage"]!["attachments"]!
            .AsArray()
            .Select(file => File.Exists(Results[$"allure/data/attachments/{file!["source"]}"]))
            .Should()
            .Equal(true, true);
    }

    [Fact]
    public async Task Spec_and_dot_print_whole_pieces_though_tests_overlap()
    {
        var (spec, dot) = (new StringWriter(), new StringWriter());
        Settings = Settings with { Reporters = [new SpecReporter(spec), new DotReporter(dot)], MaxInstances = 2 };
        var (started, release) = (
            new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously),
            new TaskCompletionSource()
        );
        var first = TestAsync("First", _ =>
        {
            started.SetResult();
            return release.Task;
        });
        await started.Task;
        await TestAsync("Second", _ => throw new IOException("Red\u001b[31m"));
        release.SetResult();
        await first;
        await CompleteAsync();

        const string Summary =
            "\n1) SuiteTests.MockedRun.Second\n   System.IO.IOException: Red\uFFFD[31m\n   Failure: FILE\n"
            + "\n1 passing, 1 failing, 0 pending in TIME\n";
        Steady(spec)
            .Should()
            .Be($"\n[0-0] SuiteTests.MockedRun (mock)\n  ✓ First (TIME)\n  ✗ Second (TIME)\n{Summary}");
        Steady(dot).Should().Be($"F.{Summary}");

        static string Steady(StringWriter output) =>
            Regex.Replace(
                Regex.Replace($"{output}".ReplaceLineEndings("\n"), @"\d+ ms", "TIME"),
                "(?<=Failure: ).*",
                "FILE"
            );
    }

    [Fact]
    public async Task Any_text_stays_text_and_steers_no_path()
    {
        Report("json", "junit", "allure", "html");
        var texts = new List<string> { "../../escape", "/etc/x", "]]></failure><script>\0\u001b\ud800\uffff😀" };
        Gen.String[Gen.Char["a<>&\"'/\\.:\n\0\b]"], 1, 12].Holds(texts.Add, count: 12);

        await Task.WhenAll(texts.Select(text => TestAsync(text, async test =>
                {
                    await test.AttachAsync($"x{text}", new byte[1]);
                    throw new IOException(text);
                })));
        var run = await CompleteAsync();

        run.Errors.Should().BeEmpty();
        JsonFiles
            .Read(Results["report.json"])
            .Tests()
            .Select(entry => $"{entry.Test["error"]!["message"]}")
            .Should()
            .BeEquivalentTo(texts.Select(text => text.Replace('\ud800', '\ufffd')));
        XElement
            .Load(Results["junit.xml"])
            .Descendants("failure")
            .Select(failure => failure.Attribute("message")!.Value)
            .Should()
            .HaveCount(texts.Count)
            .And.Contain("]]></failure><script>\\u0000\\u001B\ufffd\\uFFFF😀");
        run.Tests.SelectMany(test => test.Attempts[0].Attachments)
            .Select(file => Path.GetRelativePath(Results.Folder, file.Path))
            .Should()
            .OnlyHaveUniqueItems()
            .And.AllSatisfy(path => path.Should().MatchRegex(@"^(attachments|screenshots).[0-9a-f_-]+(\.\w+)?$"));
    }

    [Fact]
    public async Task Secrets_reach_no_report()
    {
        Report("json", "junit", "allure", "html");
        Settings = Settings with
        {
            LogLevel = LogLevel.Trace,
            Capabilities = Settings
                .Capabilities!.With("sauce:options", new JsonObject { ["accessKey"] = "cloud-hunter2" })
                .With("x:proxy", "http://ann:proxy-hunter2@127.0.0.1"),
        };

        await TestAsync("Logs in", async test =>
        {
            test.Browser.AddCommand("logIn", (IBrowser _, Secret password) => password.Reveal());
            await test.Browser.CallAsync("logIn", new Secret("hunter2"));
            test.Log("Typed hunter2");
            test.Emit("typed", new { text = "hunter2" });
            throw new IOException("Refused hunter2", new IOException("hunter2"));
        });
        await CompleteAsync();

        Directory
            .GetFiles(Results.Folder, "*", SearchOption.AllDirectories)
            .Should()
            .HaveCountGreaterThan(4)
            .And.NotContain(file => File.ReadAllText(file).Contains("hunter2"));
        Events
            .OfType<LogWritten>()
            .Select(log => log.Message)
            .Should()
            .Contain("Typed ********")
            .And.ContainMatch("*logIn(********) took*");
    }

    [Fact]
    public async Task A_reporter_that_throws_or_hangs_loses_no_other_report()
    {
        Settings = Settings with
        {
            HookTimeout = Moment,
            Reporters =
            [
                new Broken(() => throw new IOException("No disk.")),
                new Broken(() => new TaskCompletionSource().Task),
                BrowserReporter.BuiltIn("json"),
            ],
        };

        (await TestAsync("Pays", Pass)).State.Should().Be(TestState.Passed);

        (await CompleteAsync())
            .Errors.Select(raised => raised.Error.Type)
            .Should()
            .Contain(["System.IO.IOException", "System.TimeoutException"]);
        Directory.GetFiles(Results.Folder).Should().Equal(Results["report.json"]);
    }

    [Fact]
    public async Task The_Slack_sample_posts_each_failure_as_text()
    {
        await using var slack = await TestSite.StartAsync();
        var posts = new List<string>();
        var webhook = slack.Route(async http =>
            posts.Add($"{(await JsonNode.ParseAsync(http.Request.Body))!["text"]}")
        );
        Settings = Settings with { Reporters = [new Shop.SlackReporter(new(new Uri(webhook)))] };

        await TestAsync("Passes", Pass);
        await TestAsync("Fails", _ => throw new IOException("<!channel> & all"));
        await CompleteAsync();

        posts.Should().Equal("SuiteTests.MockedRun.Fails failed: &lt;!channel&gt; &amp; all");
    }

    private sealed class Broken(Func<Task> react) : BrowserReporter
    {
        public override Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken) => react();

        public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) => react();
    }
}
