using Benchmarks;
using Benchmarks.Contestants;
using Fluent.Browser;
using TestKit;

Offline.Enforce();
IContestant[] peers = [new PlaywrightContestant(), new PuppeteerContestant(), new SeleniumContestant()];
IContestant[] everyone =
[
    new FluentContestant("browser", new()),
    new FluentContestant("browser-webdriver", new() { Protocol = AutomationProtocol.WebDriver }),
    new FluentContestant("browser-traced", new(), traces: true),
    new BareContestant(),
    .. peers,
];
(string Label, string Contestant, string[] Against)[] ratios =
[
    ("times as fast as the fastest peer", "browser", [.. peers.Select(peer => peer.Name)]),
    ("times as fast as Selenium, over the same chromedriver", "browser-webdriver", ["selenium"]),
    ("times as long as the bare protocol", "bare", ["browser"]),
    ("times as long with a trace", "browser", ["browser-traced"]),
];

string[] jobNames = [.. Jobs.All.Select(job => job.Name), "chat", "growth"];
string[] contestantNames = [.. everyone.Select(contestant => contestant.Name)];
if (args.Except([.. jobNames, .. contestantNames]).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"\"{unknown}\" is no job or contestant. Name any of these, or none for all: "
            + $"{string.Join(' ', [.. jobNames, .. contestantNames])}"
    );
    return 2;
}

await using var site = await TestSite.StartAsync();
if (Jobs.All.Where(job => IsChosen(job.Name, jobNames)).ToList() is [_, ..] jobs)
{
    var contestants = everyone.Where(contestant => IsChosen(contestant.Name, contestantNames)).ToList();
    var url = site.Page(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "page.html")));
    var medians = new List<Dictionary<string, double>>();
    foreach (var job in jobs)
    {
        medians.Add(await Race.RunAsync(job, [.. contestants.Where(contestant => contestant.Enters(job.Name))], url));
    }

    Figures.PrintHeading("Median ms", [.. jobs.Select(job => job.Name)]);
    contestants.ForEach(contestant => PrintRow(contestant.Name, times => Fastest(times, contestant.Name)));
    foreach (var (label, contestant, against) in ratios)
    {
        PrintRow($"**{label}**", times => Fastest(times, against) / Fastest(times, contestant));
    }

    void PrintRow(string label, Func<Dictionary<string, double>, double?> cell)
    {
        if (medians.Exists(times => cell(times) is not null))
        {
            Figures.PrintRow(label, medians.Select(cell));
        }
    }
}

await (IsChosen("chat", jobNames) ? ChatRace.RunAsync() : Task.CompletedTask);
await (IsChosen("growth", jobNames) ? Growth.RunAsync(site) : Task.CompletedTask);
return 0;

bool IsChosen(string name, string[] among) => args.Contains(name) || !args.Intersect(among).Any();

static double? Fastest(Dictionary<string, double> times, params string[] names) =>
    names.Where(times.ContainsKey).Min(name => (double?)times[name]);
