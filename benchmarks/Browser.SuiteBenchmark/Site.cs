using TestKit;

[assembly: LevelOfParallelism(SuiteBenchmark.Site.Workers)]

namespace SuiteBenchmark;

/// <summary>What both suites share. Each is explicit, and scripts/bench runs it in a process of its own.</summary>
[SetUpFixture]
public sealed class Site
{
    public const int Workers = 2;
    public const int Tests = 100;

    private TestSite _site = null!;

    public static string Page { get; private set; } = "";

    [OneTimeSetUp]
    public async Task StartAsync()
    {
        Offline.Enforce();
        _site = await TestSite.StartAsync();
        Page = _site.Page(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "page.html")));
    }

    [OneTimeTearDown]
    public async Task StopAsync() => await _site.DisposeAsync();
}
