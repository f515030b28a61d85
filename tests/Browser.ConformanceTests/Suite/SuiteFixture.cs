[assembly: AssemblyFixture(typeof(SuiteFixture))]

namespace ConformanceTests.Suite;

/// <summary>The site that all tests use, and a session that keeps the shared browser process alive between them.</summary>
public sealed class SuiteFixture : IAsyncLifetime
{
    private IBrowser? _keeper;

    public static TestSite Site { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        Site = await TestSite.StartAsync();
        _keeper = await Remote.StartAsync(BackEnd.Current.Capabilities, BackEnd.Current.Options);
    }

    public async ValueTask DisposeAsync()
    {
        await (_keeper?.DisposeAsync() ?? default);
        await Site.DisposeAsync();
    }
}
