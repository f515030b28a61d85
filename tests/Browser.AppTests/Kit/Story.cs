[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace AppTests.Kit;

/// <summary>Gives each test a default group, with Ann in Chromium and Bob in Firefox, and a trace of it.</summary>
public abstract class Story : IAsyncLifetime
{
    /// <summary>For what an application takes long over on a busy machine: starting, and connecting again.</summary>
    protected static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private IAsyncDisposable _trace = null!;

    public static TheoryData<string> Names => ["ann", "bob"];

    protected IMultiBrowser Users { get; private set; } = null!;

    protected IBrowser Ann => Users["ann"];

    protected IBrowser Bob => Users["bob"];

    protected virtual bool UsesHttps => false;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        var members = new Dictionary<string, Capabilities>
        {
            ["ann"] = Loopback.Chrome.With("acceptInsecureCerts", UsesHttps),
            ["bob"] = Capabilities.Firefox().With("acceptInsecureCerts", UsesHttps),
        };
        Users = await MultiRemote.StartAsync(members, new() { WaitTimeout = TimeSpan.FromSeconds(20) });
        var name = string.Concat(
            TestContext.Current.Test!.TestDisplayName.Select(each => char.IsAsciiLetterOrDigit(each) ? each : '_')
        );
        _trace = await Users.StartTraceAsync(
            Path.Combine(Repository.Root, "artifacts", "test-results", "apps", $"{name}.html")
        );
    }

    public async ValueTask DisposeAsync()
    {
        await _trace.DisposeAsync();
        await Users.DisposeAsync();
        GC.SuppressFinalize(this);
    }
}
