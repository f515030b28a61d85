using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.Extensions.Logging;

namespace SuiteTests;

public sealed class SettingsTests : IDisposable
{
    private static readonly string Stored = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Formats/browsersettings-1.json")
    );

    private static readonly string Added = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Formats/browsersettings-1-added.json")
    );

    private readonly Scratch _folder = new();
    private readonly string _prefix = $"TEST{Guid.NewGuid():N}_".ToUpperInvariant();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("as stored")]
    [InlineData("BOM")]
    [InlineData("UTF-16")]
    [InlineData("UTF-16 big-endian, unmarked")]
    [InlineData("CRLF, comments and trailing commas")]
    [InlineData("upper case")]
    public void The_stored_file_reads_alike_however_it_is_saved(string form)
    {
        File.WriteAllBytes(
            _folder[form == "upper case" ? "BrowserSettings.JSON" : "browsersettings.json"],
            form switch
            {
                "BOM" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Stored)],
                "UTF-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Stored)],
                "UTF-16 big-endian, unmarked" => Encoding.BigEndianUnicode.GetBytes(Stored),
                "CRLF, comments and trailing commas" => Encoding.UTF8.GetBytes(
                    $"// Ours\n{Stored.Replace(" }", ", /* last */ }").Replace("\"\n}", "\",\n}")}".ReplaceLineEndings(
                        "\r\n"
                    )
                ),
                "upper case" => Encoding.UTF8.GetBytes(
                    Regex.Replace(
                        Stored,
                        @"(?m)^  ""\w+""|""(firefox|500ms|onFailure|debug|dot|type|options|shelves)""",
                        word => word.Value.ToUpperInvariant()
                    )
                ),
                _ => Encoding.UTF8.GetBytes(Stored),
            }
        );

        var settings = Read();

        settings
            .Should()
            .BeEquivalentTo(
                new
                {
                    Headless = false,
                    Options = new
                    {
                        Server = new Uri("http://127.0.0.1:4444/wd/hub"),
                        Protocol = AutomationProtocol.WebDriver,
                        BaseUrl = new Uri("http://127.0.0.1:8080/café/"),
                        WaitTimeout = TimeSpan.FromSeconds(0.5),
                    },
                    TestTimeout = TimeSpan.FromMinutes(2),
                    HookTimeout = TimeSpan.FromSeconds(1.5),
                    StepTimeout = Timeout.InfiniteTimeSpan,
                    Retries = 2,
                    HookRetries = 3,
                    StepRetries = 4,
                    MaxInstances = 5,
                    Shard = new Shard(2, 4),
                    Trace = TraceMode.OnFailure,
                    LogLevel = LogLevel.Debug,
                    ResultsDir = "out",
                    ResultsFile = "shop.json",
                }
            );
        SessionCapabilities
            .For(settings, null)!
            .ToJson()
            .ToJsonString()
            .Should()
            .Be(
                """{"acceptInsecureCerts":true,"browserName":"firefox","moz:firefoxOptions":{"prefs":{"answer":42},"args":[]}}"""
            );
        settings.Users.Select(user => $"{user.Key} {user.Value?.BrowserName}").Should().Equal("ann chrome", "bob ");
        settings
            .Reporters.Select(reporter => reporter.GetType())
            .Should()
            .Equal(typeof(DotReporter), typeof(Shop.SlackReporter));
        settings.Services.Cast<Stocked>().Single().Options.Should().Be(new StockOptions(3, TimeSpan.FromSeconds(2)));
    }

    [Fact]
    public void No_file_is_needed() =>
        Read()
            .Should()
            .BeEquivalentTo(
                new
                {
                    Capabilities = (Capabilities?)null,
                    Retries = 0,
                    ResultsFile = "report.json",
                    Reporters = new { Count = 4 },
                }
            );

    [Theory]
    [InlineData(null, true)]
    [InlineData("chrome", false)]
    public void The_headless_shell_is_chosen_unless_the_environment_names_another_browser(string? other, bool isShell)
    {
        _folder.Write("browsersettings.json", """{ "browser": "chrome-headless-shell" }""");
        Environment.SetEnvironmentVariable($"{_prefix}BROWSER", other);

        var capabilities = SessionCapabilities.For(Read(), null)!;

        capabilities.BrowserName.Should().Be("chrome");
        var asksForShell = (bool?)capabilities.ToJson()["fluent:options"]?["headlessShell"] ?? false;
        asksForShell.Should().Be(isShell);
    }

    [Fact]
    public void The_keys_that_were_added_to_the_format_are_read()
    {
        _folder.Write("browsersettings.json", Added);

        Read()
            .Should()
            .BeEquivalentTo(
                new
                {
                    FailOnUnawaitedMatcher = true,
                    FailOnPageError = true,
                    ReportPageProblems = false,
                    TraceOptions = new TraceRecordingOptions
                    {
                        IncludeBodies = true,
                        IncludeDom = false,
                        IncludeSource = false,
                        WriteTranscript = true,
                    },
                    LogInAs = "ann",
                    Options = new
                    {
                        Strict = true,
                        TestIdAttribute = "data-qa",
                        BaselineFolder = Path.Combine(ProjectFolder.Find(), "pictures"),
                    },
                    WebServer = new
                    {
                        Command = "npm start",
                        Url = new Uri("http://127.0.0.1:8080/health"),
                        ReuseExisting = true,
                        WorkingDirectory = "../shop",
                        Environment = new Dictionary<string, string?> { ["PORT"] = "8080", ["CI"] = null },
                        Timeout = TimeSpan.FromMinutes(3),
                    },
                }
            );
    }

    [Fact]
    public void Bad_settings_still_say_where_the_reports_go()
    {
        _folder.Write("browsersettings.json", """{ "retires": 1, "resultsDir": "out" }""");

        SettingsReader.ReadResultsDirOnly(_folder.Folder, _prefix).ResultsDir.Should().Be("out");
    }

    [Fact]
    public void A_variable_replaces_the_files_value()
    {
        _folder.Write("browsersettings.json", Stored);

        var settings = Read(
            ("BASE_URL", "http://127.0.0.1:1/"),
            ("MAXINSTANCES", "9"),
            ("REPORTERS", "json"),
            ("BROWSER", "edge"),
            ("RETRIES", "")
        );

        (settings.Options.BaseUrl!.Port, settings.MaxInstances, settings.Capabilities!.BrowserName, settings.Retries)
            .Should()
            .Be((1, 9, "MicrosoftEdge", 2));
        settings.Reporters.Should().ContainSingle().Which.Should().BeOfType<JsonReporter>();
    }

    [Theory]
    [InlineData("""{"retires":1}""", "\"retires\"", "Did you mean \"retries\"")]
    [InlineData("""{"browser":"firefx"}""", "\"browser\"", "Did you mean \"firefox\"")]
    [InlineData("""{"waitTimeout":5000}""", "\"waitTimeout\"", "Did you mean \"5000ms\"")]
    [InlineData("""{"testTimeout":"5 seconds"}""", "\"testTimeout\"", "Did you mean \"5s\"")]
    [InlineData("""{"reporters":["junti"]}""", "\"reporters\"", "Did you mean \"junit\"")]
    [InlineData(
        """{"services":[{"type":"Stocked","options":{"shelfs":1}}]}""",
        "\"services\"",
        "Did you mean \"shelves\""
    )]
    [InlineData("""{"webServer":"npm start"}""", "\"webServer\"", "an object with")]
    [InlineData("""{"webServer":{"command":"npm start"}}""", "\"webServer\"", "needs \"url\"")]
    [InlineData("""{"webServer":{"comand":"hunter2"}}""", "\"webServer\"", "Did you mean \"command\"")]
    [InlineData("""{"webServer":{"command":"x","url":"localhost:80"}}""", "\"url\"", "http://")]
    [InlineData("""{"webServer":{"command":"x","url":"http://a","timeout":9}}""", "\"timeout\"", "\"9ms\"")]
    [InlineData("""{"maxInstances":0}""", "\"maxInstances\"", "1 or more")]
    [InlineData("""{"formatVersion":2}""", "\"formatVersion\"", "reads format 1")]
    [InlineData("""{"shard":"5/4"}""", "\"shard\"", "2/4")]
    [InlineData("""{"server":"grid:hunter2@host"}""", "\"server\"", "http://")]
    [InlineData("""{"resultsFile":"../x.json"}""", "\"resultsFile\"", "resultsDir")]
    [InlineData("""{"retries":1,"Retries":2}""", "\"Retries\"", "twice")]
    [InlineData("{\n\"retries\" 1}", "not valid JSON", "line 2")]
    public void A_mistake_names_the_file_the_key_and_what_would_do(string json, string key, string advice)
    {
        var path = _folder.Write("browsersettings.json", json);

        Assert
            .Throws<SettingsException>(() => Read())
            .Message.Should()
            .ContainAll(path, key, advice)
            .And.NotContain("hunter2");
    }

    [Fact]
    public void A_mistake_in_the_environment_names_the_variable() =>
        Assert
            .Throws<SettingsException>(() => Read(("BASE_ULR", "x")))
            .Message.Should()
            .ContainAll($"{_prefix}BASE_ULR", $"{_prefix}BASE_URL");

    [Fact]
    public void The_schema_and_the_stored_file_have_every_key()
    {
        var keys = SettingKeys.All(GetType().Assembly).Keys;
        var schema = JsonFiles.Read(
            Path.Combine(Repository.Root, "src/Browser.Testing/Settings/browsersettings.schema.json")
        );

        schema["properties"]!
            .AsObject()
            .Select(property => property.Key)
            .Should()
            .BeEquivalentTo(keys.Append("$schema"));
        JsonNode
            .Parse(Stored)!
            .AsObject()
            .Concat(JsonNode.Parse(Added)!.AsObject())
            .Select(property => property.Key)
            .Should()
            .BeEquivalentTo(keys);
    }

    [Fact]
    public void Any_text_is_a_duration_or_is_refused_by_name()
    {
        string[] tokens = ["9999999999", "1", "0", ".", "-", "e9", " ", "ms", "s", "h", "M", "none", "٣", "\n", "😀"];
        Gen.Int[0, tokens.Length - 1]
            .Array[0, 5]
            .Select(picks => string.Concat(picks.Select(pick => tokens[pick])))
            .Holds(
                text =>
                    Record
                        .Exception(() =>
                            SettingValues.Duration(text).Should().BeGreaterThanOrEqualTo(Timeout.InfiniteTimeSpan)
                        )
                        .Should()
                        .Match(
                            error =>
                                error == null
                                || (error is FormatException && ((Exception)error).Message.Contains($"\"{text}\"")),
                            "of {0}",
                            text
                        ),
                count: 5000
            );
    }

    [Fact]
    public void A_mangled_file_is_read_or_refused()
    {
        foreach (var json in Fuzz.Mangled(Stored).Concat(Fuzz.Mangled(Added)))
        {
            _folder.Write("browsersettings.json", json);
            Fuzz.AnswersOrRefuses<SettingsException>(json, () => Read());
        }
    }

    [Fact]
    public void Every_test_is_in_exactly_one_shard() =>
        Gen.Select(Gen.String, Gen.Int[1, 9])
            .Holds(sample =>
                Enumerable
                    .Range(1, sample.Item2)
                    .Count(number => new Shard(number, sample.Item2).Contains(sample.Item1))
                    .Should()
                    .Be(1)
            );

    [Fact]
    public void A_tests_shard_never_changes() =>
        string.Concat(
                "abcdefgh".Select(name =>
                    Enumerable.Range(1, 4).Single(number => new Shard(number, 4).Contains($"{name}"))
                )
            )
            .Should()
            .Be("33444123");

    private BrowserSettings Read(params (string Name, string Value)[] variables)
    {
        Array.ForEach(variables, variable =>
            Environment.SetEnvironmentVariable(_prefix + variable.Name, variable.Value)
        );
        return SettingsReader.Read(_folder.Folder, GetType().Assembly, _prefix);
    }

    public sealed record StockOptions(int Shelves, TimeSpan Patience);

    public sealed class Stocked(StockOptions options) : BrowserService
    {
        public StockOptions Options => options;
    }
}
