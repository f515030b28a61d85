// These tests kill shared drivers and count this process's handles.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace FaultTests;

/// <summary>What the fault tests share: a site, the three protocols, and a guard against hanging.</summary>
public abstract class Fault : IAsyncLifetime
{
    /// <summary>For a time-out that must not be what ends a command.</summary>
    protected static readonly TimeSpan Endless = TimeSpan.FromHours(1);

    /// <summary>Far above what anything here takes, and far below <see cref="Endless"/>.</summary>
    private static readonly TimeSpan Hung = TimeSpan.FromSeconds(90);

    public static TheoryData<AutomationProtocol> Protocols =>
        [AutomationProtocol.DevTools, AutomationProtocol.WebDriver, AutomationProtocol.Bidi];

    protected TestSite Site { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        Site = await TestSite.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Site.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected static WatchedBrowser BrowserFor(AutomationProtocol protocol) =>
        protocol == AutomationProtocol.Bidi ? WatchedBrowser.Firefox() : WatchedBrowser.Chromium();

    protected static RemoteOptions OptionsFor(AutomationProtocol protocol) =>
        new()
        {
            Protocol = protocol,
            WaitTimeout = Endless,
            RequestTimeout = Endless,
        };

    protected static Task<IBrowser> StartAsync(AutomationProtocol protocol) =>
        Remote.StartAsync(
            protocol == AutomationProtocol.Bidi ? Capabilities.Firefox() : Loopback.Chrome,
            OptionsFor(protocol)
        );

    /// <returns>What it threw, if anything.</returns>
    protected static async Task<Exception?> EndsAsync(Func<Task> work, string what)
    {
        var outcome = Record.ExceptionAsync(work).AsTask();
        (await Task.WhenAny(outcome, Task.Delay(Hung))).Should().BeSameAs(outcome, "{0} must not hang", what);
        return await outcome;
    }

    /// <summary>For what another process does after we have stopped waiting for it.</summary>
    protected static async Task BecomesEmptyAsync(Func<IEnumerable<string>> leftovers)
    {
        for (var clock = System.Diagnostics.Stopwatch.StartNew(); leftovers().Any() && clock.Elapsed < Hung; )
        {
            await Task.Delay(50);
        }

        leftovers().Should().BeEmpty();
    }
}
