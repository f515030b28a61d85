using System.Text.Json.Nodes;
using System.Xml.Linq;
using SuiteTests;

namespace ToolTests;

public sealed class ShardTests : MockedRun
{
    private static readonly string[] Titles = [.. Enumerable.Range(1, 8).Select(number => $"Test{number}")];

    private string Merged => Results["merged"];

    [Fact]
    public async Task Shards_that_share_a_folder_leave_reports_of_them_all()
    {
        await Task.WhenAll(RunShardAsync(1, 3, "all"), RunShardAsync(2, 3, "all"), RunShardAsync(3, 3, "all"));

        await ShouldHaveAsync(Results["all"], Titles);
    }

    [Fact]
    public async Task A_merge_has_every_test_and_attachment_in_each_kind_of_report()
    {
        await RunShardAsync(1, 2, "jobs/one");
        await RunShardAsync(2, 2, "two");
        Directory.Move(Results["two"], Results["jobs/moved"]);

        var outcome = await Tool.RunAsync("merge-reports", Results["jobs"], Results["jobs/one"], "--output", Merged);
        Directory.Delete(Results["jobs"], recursive: true);

        outcome.Should().Be(new Outcome(0, $"Merged 2 shards into {Merged}: 7 passing, 1 failing, 0 pending.\n"));
        await ShouldHaveAsync(Merged, Titles);
        var workers = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Merged, "report.json")))!.AsArray();
        var tests = workers.Should().ContainSingle().Subject!["suites"]![0]!["tests"]!.AsObject();
        tests
            .Select(test => File.ReadAllText((string)test.Value!["attachments"]![0]!["absolutePath"]!))
            .Should()
            .BeEquivalentTo(Titles);
        Directory.GetFiles(Path.Combine(Merged, "allure-results"), "*-attachment.txt").Should().HaveCount(8);
        (await File.ReadAllTextAsync(Path.Combine(Merged, "report.html"))).Should().Contain("data:image/png");
    }

    [Fact]
    public async Task A_shard_merged_alone_gives_the_reports_that_it_wrote()
    {
        Settings = Settings with { Shard = new Shard(1, 1) };
        Report("json", "junit");
        await RunEachOutcomeAsync();
        await CompleteAsync();

        (await Tool.RunAsync("merge-reports", Results.Folder, "--output", Merged)).ExitCode.Should().Be(0);

        foreach (var name in (string[])["report.json", "junit.xml"])
        {
            var merged = await File.ReadAllTextAsync(Path.Combine(Merged, name));
            merged
                .Replace("/merged/shard-1", "", StringComparison.Ordinal)
                .Should()
                .Be(await File.ReadAllTextAsync(Results[name]));
        }
    }

    [Fact]
    public async Task What_is_missing_or_damaged_is_named_and_each_report_says_so()
    {
        await RunShardAsync(1, 3, "one");
        await RunShardAsync(2, 3, "two");
        var damaged = Directory.GetFiles(Results["two/shards"], "*.json").Single();
        await File.WriteAllTextAsync(damaged, (await File.ReadAllTextAsync(damaged))[..500]);
        File.Delete(Directory.GetFiles(Results["one/attachments"])[0]);

        var (exitCode, output) = await Tool.RunAsync(
            "merge-reports",
            Results["one"],
            Results["two"],
            Results["three"],
            "-o",
            Merged
        );

        exitCode.Should().Be(1);
        output
            .Should()
            .ContainAll(
                $"{damaged} is damaged",
                $"There is no folder {Results["three"]}",
                "Shard 2/3 of Shop.Tests is missing"
            )
            .And.ContainAll(
                "Shard 3/3 of Shop.Tests is missing",
                "Shard 1/3 of Shop.Tests lacks its file attachments/"
            );
        var allure = Directory.GetFiles(Path.Combine(Merged, "allure-results"), "*incomplete*").Single();
        foreach (var report in (string[])["report.json", "junit.xml", "report.html", allure])
        {
            (await File.ReadAllTextAsync(Path.Combine(Merged, report)))
                .Should()
                .ContainAll("The merged report is incomplete", "Shard 3/3");
        }
    }

    [Theory]
    [InlineData("\"formatVersion\":1", "\"formatVersion\":2", "reads format 1")]
    [InlineData("\"number\":1", "\"number\":9", "which shard")]
    [InlineData("\"workers\":", "\"others\":", "workers")]
    [InlineData("\"attachments/", "\"../one/attachments/", "lacks its file ../one")]
    public async Task A_record_that_was_changed_is_refused(string written, string changed, string complaint)
    {
        await RunShardAsync(1, 1, "one");
        var record = Directory.GetFiles(Results["one/shards"], "*.json").Single();
        await File.WriteAllTextAsync(
            record,
            (await File.ReadAllTextAsync(record)).Replace(written, changed, StringComparison.Ordinal)
        );

        var (exitCode, output) = await Tool.RunAsync("merge-reports", Results["one"], "-o", Merged);

        exitCode.Should().Be(1);
        output.Should().Contain(complaint);
    }

    [Fact]
    public async Task A_record_of_format_1_is_read()
    {
        var stored = Path.Combine(Repository.Root, "tests", "Browser.ToolTests", "Formats");

        var (exitCode, output) = await Tool.RunAsync("merge-reports", stored, "-o", Merged);

        exitCode.Should().Be(0, output);
        output.Should().Contain("2 passing (1 flaky), 1 failing, 1 pending");
    }

    [Fact]
    public async Task A_mangled_record_is_merged_or_named()
    {
        var kept = Path.Combine(Repository.Root, "tests", "Browser.ToolTests", "Formats", "shards");
        var record = JsonNode.Parse(await File.ReadAllTextAsync(Directory.GetFiles(kept).Single()))!;
        record["reporters"] = new JsonArray("json", "junit", "html", "allure");
        var folder = Directory.CreateDirectory(Results["mangled/shards"]).FullName;

        foreach (var json in UnitTests.Fuzz.Mangled(record.ToJsonString()))
        {
            await File.WriteAllTextAsync(Path.Combine(folder, "a.shard.json"), json);

            var error = await Record.ExceptionAsync(() => ShardMerge.RunAsync([folder], Merged, default));

            if (error is not null)
            {
                error.Should().BeOfType<BrowserException>("it was {0}", error);
                error.Message.Should().Contain("a.shard.json is damaged");
            }
        }
    }

    private static async Task ShouldHaveAsync(string folder, string[] titles)
    {
        XDocument
            .Load(Path.Combine(folder, "junit.xml"))
            .Descendants("testcase")
            .Select(test => (string)test.Attribute("name")!)
            .Should()
            .BeEquivalentTo(titles);
        (await File.ReadAllTextAsync(Path.Combine(folder, "report.json"))).Should().ContainAll(titles);
        (await File.ReadAllTextAsync(Path.Combine(folder, "report.html"))).Should().ContainAll(titles);
        Directory.GetFiles(Path.Combine(folder, "allure-results"), "*-result.json").Should().HaveCount(titles.Length);
    }

    private async Task RunShardAsync(int number, int count, string folder)
    {
        await using var shard = new OneShard();
        await shard.InitializeAsync();
        await shard.RunAsync(new Shard(number, count), Results[folder]);
    }

    private sealed class OneShard : MockedRun
    {
        public async Task RunAsync(Shard shard, string folder)
        {
            Settings = Settings with { Shard = shard, ResultsDir = folder };
            Report("json", "junit", "html", "allure");
            foreach (var title in Titles)
            {
                await TestAsync(
                    title,
                    async test =>
                    {
                        await test.AttachAsync("note.txt", System.Text.Encoding.UTF8.GetBytes(title), "text/plain");
                        await (title == "Test3" ? Fail(test) : Pass(test));
                    },
                    before: Pass
                );
            }
        }
    }
}
