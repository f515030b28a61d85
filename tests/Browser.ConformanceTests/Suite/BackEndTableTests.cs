using System.Text.RegularExpressions;

namespace ConformanceTests.Suite;

/// <summary>
/// Keeps docs/back-ends.md to what the suite proves: each "no" there is a test that must be refused, and each "yes" one
/// that must pass.
/// </summary>
public sealed class BackEndTableTests
{
    private static readonly string[] Lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "back-ends.md"));

    private static readonly Dictionary<Ability, string> Rows = new()
    {
        [Ability.PageEvents] = "Console, error and window events",
        [Ability.Downloads] = "Download events",
        [Ability.NetworkEvents] = "Request and response events",
        [Ability.WebSocketEvents] = "WebSocket events",
        [Ability.Interception] = "Mocks, extra headers, basic authentication",
        [Ability.ChangingResponses] = "Changing a server's response",
        [Ability.Offline] = "Offline",
        [Ability.SlowNetwork] = "A slow network without the relay",
        [Ability.SlowWebSockets] = "A slow network with the relay",
        [Ability.CpuThrottling] = "CPU throttling",
        [Ability.InitScripts] = "Init scripts, the page clock",
        [Ability.DeviceEmulation] = "Starting as a phone",
        [Ability.ChangingDevice] = "Becoming a phone",
        [Ability.ColorScheme] = "Colour scheme, reduced motion, forced colours",
        [Ability.Region] = "Locale, time zone",
        [Ability.Permissions] = "Geolocation, permissions",
        [Ability.Touch] = "Touch",
        [Ability.Pdf] = "PDF",
        [Ability.PrintMedia] = "Print media",
        [Ability.EarlyNavigation] = "Returning before a page has loaded",
        [Ability.HttpClient] = "An HTTP client with the session's cookies",
        [Ability.ExposedFunctions] = "Exposed functions",
        [Ability.Holds] = "Holding a link, blocking a host",
        [Ability.WebSocketMocks] = "WebSocket mocks",
        [Ability.CuttingCalls] = "Offline for WebRTC",
        [Ability.Composition] = "An input method",
        [Ability.BackgroundTabs] = "A tab in the background",
    };

    // Those with a route hidden stand in for other drivers, and are nothing that a user can choose.
    private static IEnumerable<BackEnd> Columns =>
        BackEnd.All.Where(backEnd => !backEnd.Name.EndsWith("-standard", StringComparison.Ordinal));

    [Fact]
    public void The_table_says_what_each_back_end_lacks()
    {
        string[] expected =
        [
            Row("Ability", backEnd => $"`{backEnd.Name}`"),
            Row("---", _ => "---"),
            .. Enum.GetValues<Ability>()
                .Select(ability => Row(Rows[ability], backEnd => backEnd.Lacks.ContainsKey(ability) ? "no" : "yes")),
        ];
        var table = Lines
            .SkipWhile(line => !line.StartsWith("| Ability |", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'));

        Assert.True(
            table.SequenceEqual(expected),
            $"The table in docs/back-ends.md must be:\n{string.Join('\n', expected)}"
        );

        static string Row(string label, Func<BackEnd, string> cell) =>
            $"| {label} | {string.Join(" | ", Columns.Select(cell))} |";
    }

    [Fact]
    public void Each_back_end_is_listed_with_as_much_of_the_suite_as_the_script_runs()
    {
        var script = File.ReadAllText(Path.Combine(Repository.Root, "scripts", "test"));
        var runs = Regex
            .Matches(script, @"^ *conformance (whole|smoke) ([a-z0-9 -]+)$", RegexOptions.Multiline)
            .SelectMany(run => run.Groups[2].Value.Split(' ').Select(name => (name, extent: run.Groups[1].Value)))
            .ToList();
        var listed = Lines
            .SkipWhile(line => !line.StartsWith("| Name | Tests |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => (name: cells[1].Trim('`'), extent: cells[2]));

        listed.Should().BeEquivalentTo(runs);
        runs.Select(run => run.name).Should().BeEquivalentTo(BackEnd.All.Select(backEnd => backEnd.Name));
    }

    [Fact]
    public void Every_excuse_is_listed_with_its_reason()
    {
        var expected = BackEnd
            .All.SelectMany(backEnd => backEnd.Excuses, (backEnd, excuse) => (backEnd, excuse))
            .GroupBy(pair => pair.excuse, pair => $"`{pair.backEnd.Name}`")
            .Select(names => $"| {string.Join(", ", names)} | `{names.Key.Key}` | {names.Key.Value} |")
            .ToList();
        var table = Lines
            .SkipWhile(line => !line.StartsWith("| Back end | Excused test |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'));

        Assert.True(
            table.Order().SequenceEqual(expected.Order()),
            $"The excuses in docs/back-ends.md must be:\n{string.Join('\n', expected)}"
        );
    }
}
