using Benchmarks.Contestants;
using Fluent.Browser;

namespace Benchmarks;

/// <summary>The jobs on a small page, with every contestant in the same browser.</summary>
internal static class JobRace
{
    private static readonly (string Label, string Contestant, string[] Against)[] Ratios =
    [
        ("times as fast as the fastest peer", "browser", ["playwright", "puppeteer", "selenium"]),
        ("times as fast as Selenium, over the same chromedriver", "browser-webdriver", ["selenium"]),
        ("times as long as the bare protocol", "bare", ["browser"]),
        ("times as long with a trace", "browser", ["browser-traced"]),
    ];

    public static IReadOnlyList<IContestant> ContestantsIn(string binary)
    {
        IContestant[] overChromeDriver =
        [
            new FluentContestant("browser-webdriver", binary, new() { Protocol = AutomationProtocol.WebDriver }),
            new SeleniumContestant(),
        ];
        return
        [
            new FluentContestant("browser", binary, new()),
            new FluentContestant("browser-traced", binary, new(), traces: true),
            new BareContestant(binary),
            new PlaywrightContestant(binary),
            new PuppeteerContestant(binary),
            .. binary == Binaries.Chromium ? overChromeDriver : [],
        ];
    }

    public static async Task RunAsync(
        string browser,
        IReadOnlyList<Job> jobs,
        IReadOnlyList<IContestant> contestants,
        string url
    )
    {
        var medians = new List<Dictionary<string, double>>();
        foreach (var job in jobs)
        {
            medians.Add(await RaceAsync(job, [.. contestants.Where(contestant => contestant.Enters(job.Name))], url));
        }

        Figures.PrintHeading($"In {browser}, median ms", [.. jobs.Select(job => job.Name)]);
        foreach (var contestant in contestants)
        {
            PrintRow(contestant.Name, times => Fastest(times, contestant.Name));
        }

        foreach (var (label, contestant, against) in Ratios)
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

    private static async Task<Dictionary<string, double>> RaceAsync(
        Job job,
        IReadOnlyList<IContestant> contestants,
        string url
    )
    {
        var sessions = new Dictionary<IContestant, ISession>();
        try
        {
            foreach (var contestant in job.StartsCold ? [] : contestants)
            {
                sessions[contestant] = await contestant.LaunchAsync();
                await sessions[contestant].NavigateAsync(url);
            }

            return await Turns.TakeAsync(job.Name, job.Rounds, job.GoesPerRound, [.. contestants.Select(SideOf)]);
        }
        finally
        {
            await Task.WhenAll(sessions.Values.Select(session => session.DisposeAsync().AsTask()));
        }

        Side SideOf(IContestant contestant) =>
            new(contestant.Name, number =>
                job.RunAsync(new Go(contestant, sessions.GetValueOrDefault(contestant)!, url, number))
            );
    }

    private static double? Fastest(Dictionary<string, double> times, params string[] names) =>
        names.Where(times.ContainsKey).Min(name => (double?)times[name]);
}
