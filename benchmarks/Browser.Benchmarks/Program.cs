using Benchmarks;
using Benchmarks.Contestants;
using TestKit;

Offline.Enforce();
string[] browserNames = ["full", "shell"];
string[] jobNames = [.. Jobs.All.Select(job => job.Name), "selectors", "mudblazor", "jupyterlab", "chat", "growth"];
string[] contestantNames = [.. JobRace.ContestantsIn(Binaries.Chromium).Select(contestant => contestant.Name)];
string[] names = [.. browserNames, .. jobNames, .. contestantNames];
if (args.Except(names).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"\"{unknown}\" is no browser, job or contestant. Name any of these, or none for all: {string.Join(' ', names)}"
    );
    return 2;
}

await using var site = await TestSite.StartAsync();
var page = site.Page(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "page.html")));
var jobs = Jobs.All.Where(job => IsChosen(job.Name, jobNames)).ToList();
foreach (var name in browserNames.Where(name => IsChosen(name, browserNames)))
{
    var (title, binary) =
        name == "full" ? ("full Chromium", Binaries.Chromium) : ("the headless shell", Binaries.HeadlessShell);
    var contestants = JobRace.ContestantsIn(binary).Where(contestant => IsChosen(contestant.Name, contestantNames));
    if (jobs.Count > 0)
    {
        await JobRace.RunAsync(title, jobs, [.. contestants], page);
    }

    await RunIfChosenAsync("selectors", () => SelectorRace.RunAsync(title, binary, site));
    await RunIfChosenAsync("mudblazor", () => MudBlazorRace.RunAsync(title, binary));
    await RunIfChosenAsync("jupyterlab", () => JupyterLabRace.RunAsync(title, binary));
}

if (IsChosen("full", browserNames))
{
    await RunIfChosenAsync("chat", ChatRace.RunAsync);
    await RunIfChosenAsync("growth", () => Growth.RunAsync(site));
}

return 0;

bool IsChosen(string name, string[] among) => args.Contains(name) || !args.Intersect(among).Any();

Task RunIfChosenAsync(string job, Func<Task> run) => IsChosen(job, jobNames) ? run() : Task.CompletedTask;
