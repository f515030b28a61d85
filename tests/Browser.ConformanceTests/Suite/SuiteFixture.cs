[assembly: AssemblyFixture(typeof(SuiteFixture))]

namespace ConformanceTests.Suite;

/// <summary>
/// What all tests use: the site, and the back end's server or a session that keeps its shared process alive between
/// them.
/// </summary>
public sealed class SuiteFixture : IAsyncLifetime
{
    private IAsyncDisposable? _keeper;

    public static TestSite Site { get; private set; } = null!;

    /// <summary>The back end's options, with the address of its server.</summary>
    public static RemoteOptions Options { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        Site = await TestSite.StartAsync();
        var server = BackEnd.Current.Server is { } start ? await start() : null;
        Options = BackEnd.Current.Options with { Server = server?.Address };
        _keeper = server ?? (IAsyncDisposable)await Remote.StartAsync(BackEnd.Current.Capabilities, Options);
    }

    public async ValueTask DisposeAsync()
    {
        await SessionLoan.DisposeSparesAsync();
        await (_keeper?.DisposeAsync() ?? default);
        await Site.DisposeAsync();
    }
}
