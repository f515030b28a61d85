using System.Diagnostics;
using System.Globalization;

namespace SuiteTests;

public sealed class WebServerTests : MockedRun
{
    // A child, a process that has lost its parent, and one that has left the group. Each notes its id.
    private const string Family = """
        sleep 600 & echo $! >> ids
        (sleep 600 & echo $! >> ids)
        setsid sleep 600 & echo $! >> ids
        echo $$ >> ids
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Uri _url = new($"http://127.0.0.1:{Ports.Free()}/login");

    private string ServeChat => $"exec dotnet \"$CHAT\" --urls http://{_url.Authority}";

    private int[] Ids =>
        File.Exists(Results["ids"])
            ? [.. File.ReadAllLines(Results["ids"]).Select(id => int.Parse(id, CultureInfo.InvariantCulture))]
            : [];

    [Fact]
    public async Task It_serves_the_tests_at_their_base_url_and_all_its_processes_end_with_the_run()
    {
        Serve($"{Family}\n{ServeChat}");

        var outcome = await TestAsync("Reads", async test =>
        {
            using var client = new HttpClient { BaseAddress = test.Settings.Options.BaseUrl };
            client.BaseAddress.Should().Be($"http://{_url.Authority}/");
            (await client.GetStringAsync("login")).Should().Contain("Log in");
            Ids.Where(ProcessTree.IsRunning).Should().HaveCount(4);
        });
        var run = await CompleteAsync();

        outcome.Error.Should().BeNull();
        run.Errors.Should().BeEmpty();
        Ids.Where(ProcessTree.IsRunning).Should().BeEmpty();
        File.ReadAllText(Results["web-server.log"]).Should().Contain("Now listening on");
    }

    [Theory]
    [InlineData("{0}")]
    [InlineData("({0})")]
    public async Task The_run_ends_only_once_a_silent_process_that_is_slow_to_die_is_gone(string asChildOrOrphan)
    {
        // Giving back this much memory takes a while, and the end of the output says nothing about it.
        const string Hoarder = """
            { head -c 500000000 /dev/zero; : > full; sleep 600; } | tail -n 1 > /dev/null 2>&1 & echo $! >> ids
            """;
        Serve($"{asChildOrOrphan.Replace("{0}", Hoarder)}\n{ServeChat}");

        (await TestAsync("Passes", Pass)).Error.Should().BeNull();
        (await UntilAsync(() => File.Exists(Results["full"]))).Should().BeTrue();
        await CompleteAsync();

        Ids.Should().ContainSingle().And.NotContain(id => ProcessTree.IsRunning(id));
    }

    [Fact]
    public async Task What_it_prints_during_a_test_follows_the_failure_and_is_in_the_trace()
    {
        Serve($"mkfifo pipe; (cat pipe) & {ServeChat}");
        Settings = Settings with { Trace = TraceMode.OnFailure };

        await TestAsync("Fails", async test =>
        {
            await File.WriteAllTextAsync(Results["pipe"], "Disk full\n   at System.IO.File.Open(String path)\nDone\n");
            (await UntilAsync(() => File.ReadAllText(Results["web-server.log"]).Contains("Done"))).Should().BeTrue();
            await Fail(test);
        });

        Printed.Should().MatchRegex(@"The web server's last lines[\s\S]*  Disk full\n").And.NotContain("File.Open");
        File.ReadAllText(Directory.GetFiles(Results["traces"]).Single()).Should().ContainAll("web server", "Disk full");
    }

    [Fact]
    public async Task All_its_processes_end_when_the_tests_are_killed()
    {
        var tests = $"samples/BlazorChat/BlazorChat.Tests/bin/{Programs.Configuration}/net10.0/BlazorChat.Tests.dll";
        var server = new JsonObject
        {
            ["command"] = $"{Family}\nwait",
            ["url"] = $"{_url}",
            ["workingDirectory"] = Results.Folder,
        };
        using var process = Programs.Start(
            "dotnet",
            [tests, "--results-directory", Results["framework"]],
            ("FLUENT_BROWSER_RESULTS_DIR", Results["sample"]),
            ("FLUENT_BROWSER_WEB_SERVER", server.ToJsonString())
        );

        var hasStarted = await UntilAsync(() => Ids.Length == 4);
        process.Kill();

        hasStarted.Should().BeTrue();
        (await UntilAsync(() => !Ids.Any(ProcessTree.IsRunning))).Should().BeTrue();
    }

    [Fact]
    public async Task One_that_exits_stops_the_run_with_its_output_and_no_secret()
    {
        Serve("echo \"Using $API_KEY and ${HOME-no home}\"; echo 'No database' >&2; exit 3");
        var variables = new Dictionary<string, string?> { ["API_KEY"] = "hunter2 $x", ["HOME"] = null };
        Settings = Settings with { WebServer = Settings.WebServer! with { Environment = variables } };

        var message = await ObstacleAsync();

        message
            .Should()
            .ContainAll("exited with code 3 before it was ready", "Using ******** and no home\n  No database");
    }

    [Fact]
    public async Task One_that_never_answers_stops_the_run_and_is_ended()
    {
        Serve($"{Family}\nwait");
        Settings = Settings with { WebServer = Settings.WebServer! with { Timeout = Moment } };

        (await ObstacleAsync()).Should().ContainAll("was not ready after 1000 ms", "It logged nothing.");
        Ids.Should().HaveCount(4).And.NotContain(id => ProcessTree.IsRunning(id));
    }

    [Fact]
    public async Task One_that_dies_later_stops_the_run()
    {
        Serve($"echo $$ >> ids; {ServeChat}");
        (await TestAsync("First", Pass)).Error.Should().BeNull();

        ProcessTree.Kill(Ids.Single());
        await UntilAsync(() => Run.Obstacle is not null);

        (await TestAsync("Second", Pass)).Error!.Message.Should().Contain("137 while tests were running");
    }

    [Fact]
    public async Task A_missing_folder_is_named()
    {
        Settings = Settings with { WebServer = new("true", _url) { WorkingDirectory = Results["nowhere"] } };

        (await ObstacleAsync()).Should().Contain($"{Results["nowhere"]} does not exist");
    }

    [Fact]
    public async Task A_port_in_use_stops_the_run()
    {
        await using var site = await TestSite.StartAsync();
        Settings = Settings with { WebServer = new("exit 1", new Uri(site.Origin)) };

        (await ObstacleAsync()).Should().ContainAll($"port {new Uri(site.Origin).Port} is in use", "reuseExisting");
    }

    [Fact]
    public async Task A_running_one_can_be_reused_and_a_base_url_stays()
    {
        await using var site = await TestSite.StartSecureAsync();
        Settings = Settings with
        {
            WebServer = new("exit 1", new Uri(site.Origin)) { ReuseExisting = true },
            Options = Settings.Options with { BaseUrl = _url },
        };

        (await TestAsync("Passes", Pass)).Error.Should().BeNull();
        (await CompleteAsync()).Settings.Options.BaseUrl.Should().Be(_url);
    }

    private static async Task<bool> UntilAsync(Func<bool> condition)
    {
        var clock = Stopwatch.StartNew();
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(20));
        while (!condition() && clock.Elapsed < Patience)
        {
            await timer.WaitForNextTickAsync();
        }

        return condition();
    }

    private void Serve(string command) =>
        Settings = Settings with
        {
            WebServer = new(command, _url)
            {
                WorkingDirectory = Results.Folder,
                Environment = new Dictionary<string, string?>
                {
                    ["CHAT"] = typeof(BlazorChat.ChatHub).Assembly.Location,
                },
            },
        };

    /// <summary>Checks that tests fail for one cause, with no retry and no browser, and gives that.</summary>
    private async Task<string> ObstacleAsync()
    {
        Settings = Settings with { Retries = 2 };
        TestOutcome[] outcomes = [await TestAsync("First", Pass), await TestAsync("Second", Pass)];
        var run = await CompleteAsync();

        var cause = run.Errors.Should().ContainSingle().Subject.Error.Message;
        outcomes.Select(outcome => outcome.Error!.Message).Should().AllBe($"The run could not start. {cause}");
        run.Tests.Select(test => test.Attempts.Count).Should().Equal(1, 1);
        Driver.Requests.Should().BeEmpty();
        return cause;
    }
}
