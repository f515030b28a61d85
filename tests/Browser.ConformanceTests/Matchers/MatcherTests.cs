using System.Text.RegularExpressions;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

[NeedsOnlyAPage]
public sealed partial class MatcherTests : Conformance
{
    private static readonly Dictionary<string, string> Failures = File.ReadAllText(
            Path.Combine(AppContext.BaseDirectory, "Matchers", "Failures.txt")
        )
        .Split("## ", StringSplitOptions.RemoveEmptyEntries)
        .Select(section => section.Split('\n', 2))
        .ToDictionary(parts => parts[0], parts => parts[1].Trim());

    /// <summary>
    /// A session serves several matchers, since on some back ends it takes longer to start than they do.
    /// </summary>
    public static TheoryData<string> Names =>
        [.. MatcherCases.All.Keys.Chunk(5).Select(names => string.Join(", ", names))];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Each_matcher_fails_is_negated_passes_late_and_passes(string names)
    {
        foreach (var name in names.Split(", "))
        {
            var matcher = MatcherCases.All[name];
            await Show(matcher.Html);
            await GoThroughAsync(name, mood => matcher.Run(Browser, mood), () => Soon(matcher.Change));
        }
    }

    [Fact]
    public Task Mock_matchers_do_the_same() => Needs(Ability.Interception, async () =>
        {
            await Show("<p>app");
            var request = new RequestMatch
            {
                Method = "post",
                Url = TextMatch.Containing("/ping"),
                Headers = new Dictionary<string, TextMatch> { ["x-run"] = "7" },
            };
            (string Name, Func<MockExpectation, Task> Run)[] matchers =
            [
                ("ToBeRequested", mock => mock.ToBeRequestedAsync()),
                ("ToBeRequestedTimes", mock => mock.ToBeRequestedTimesAsync(1)),
                ("ToBeRequestedWith", mock => mock.ToBeRequestedWithAsync(request)),
            ];
            foreach (var (name, run) in matchers)
            {
                await using var mock = await Browser.MockAsync("**/ping");
                await GoThroughAsync(
                    name,
                    mood => run(mood.Of(Expect(mock))),
                    () => Soon("fetch('/ping', { method: 'POST', headers: { 'X-Run': 7 } })")
                );
            }
        });

    [Fact]
    public async Task The_clipboard_matcher_does_the_same_and_pastes_nothing()
    {
        await Show("<input id=it value=old><script>onpaste = () => it.value = 'pasted'</script>");
        await Browser.Find("#it").PressAsync("ControlOrMeta+A");
        await Browser.PressAsync("ControlOrMeta+C");
        await GoThroughAsync(
            "ToHaveClipboardText",
            mood => mood.Of(Expect(Browser)).ToHaveClipboardTextAsync("new"),
            async () =>
            {
                await Browser.ExecuteAsync("it.value = 'new'; it.select()");
                await Browser.PressAsync("ControlOrMeta+C");
            }
        );

        (await Browser.Find("#it").GetValueAsync()).Should().Be("new");
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/\d+")]
    private static partial Regex PageUrl();

    private async Task GoThroughAsync(string name, Func<Mood, Task> run, Func<Task> change)
    {
        var failure = await Assert.ThrowsAsync<ExpectationException>(() => run(new(false, TimeSpan.Zero)));
        PageUrl().Replace(failure.Message, "URL").Should().Be(Failures[name]);
        await run(new(true, TimeSpan.Zero));

        await change();
        var commands = new List<string>();
        using (Browser.On<CommandStarted>(started => commands.Add(started.Call.Name)))
        {
            await run(new(false, Options.WaitTimeout));
        }

        commands.Should().Equal(name.StartsWith("value", StringComparison.Ordinal) ? [] : [name.Split(' ')[^1]]);
        await run(new(false, TimeSpan.Zero));
        await Fails<ExpectationException>(() => run(new(true, TimeSpan.Zero)), " not to ");
    }
}
