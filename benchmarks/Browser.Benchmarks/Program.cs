using System.Globalization;
using Benchmarks;
using Benchmarks.Contestants;
using TestKit;

Offline.Enforce();
IContestant[] peers = [new PlaywrightContestant(), new PuppeteerContestant(), new SeleniumContestant()];
IContestant[] everyone = [new FluentContestant("browser", new()), new FluentContestant("browser-webdriver", new() { Protocol = Fluent.Browser.AutomationProtocol.WebDriver }), .. peers];
(string Label, string Contestant, string[] Against)[] ratios =
[
    ("times the fastest peer", "browser", [.. peers.Select(peer => peer.Name)]),
    ("times Selenium, over the same chromedriver", "browser-webdriver", ["selenium"]),
];

string[] known = [.. Jobs.All.Select(job => job.Name), .. everyone.Select(contestant => contestant.Name)];
if (args.Except(known).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"\"{unknown}\" is no job or contestant. Name any of these, or none for all: {string.Join(' ', known)}");
    return 2;
}

var jobs = Chosen(Jobs.All, job => job.Name);
var contestants = Chosen(everyone, contestant => contestant.Name);
await using var site = await TestSite.StartAsync();
var url = site.Page(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "page.html")));
var medians = new List<Dictionary<string, double>>();
foreach (var job in jobs)
{
    medians.Add(await Race.RunAsync(job, contestants, url));
}

Console.WriteLine($"\n| Median ms | {string.Join(" | ", jobs.Select(job => job.Name))} |\n|---|{string.Concat(jobs.Select(_ => "--:|"))}");
foreach (var contestant in contestants)
{
    PrintRow(contestant.Name, times => times[contestant.Name]);
}

foreach (var (label, contestant, against) in ratios.Where(ratio => medians[0].ContainsKey(ratio.Contestant) && ratio.Against.Any(medians[0].ContainsKey)))
{
    PrintRow($"**{label}**", times => against.Where(times.ContainsKey).Min(peer => times[peer]) / times[contestant]);
}

return 0;

List<T> Chosen<T>(IReadOnlyList<T> all, Func<T, string> name) => all.Where(item => args.Contains(name(item))).ToList() is [_, ..] named ? named : [.. all];

void PrintRow(string label, Func<Dictionary<string, double>, double> cell) =>
    Console.WriteLine($"| {label} | {string.Join(" | ", medians.Select(cell).Select(value => value.ToString(value < 10 ? "0.00" : value < 100 ? "0.0" : "0", CultureInfo.InvariantCulture)))} |");
