using BenchmarkDotNet.Attributes;
using Fluent.Browser;

namespace MicroBenchmarks;

/// <summary>What a command costs on this side of the driver, with no hooks.</summary>
[MemoryDiagnoser]
public class Pipeline
{
    private IBrowser _browser = null!;
    private IElement _element = null!;

    [GlobalSetup]
    public async Task StartAsync()
    {
        _browser = await SessionClient.StartAsync(
            new RemoteOptions(),
            (_, _) => Task.FromResult<IDriver>(new InstantDriver()),
            CancellationToken.None
        );
        _element = _browser.Find("#name");
    }

    /// <summary>The proxy, the registry and the pipeline.</summary>
    [Benchmark]
    public Task<string> BrowserCommand() => _browser.GetWindowHandleAsync();

    /// <summary>Those, and a query: its deadline, its request, and the reading of its reply.</summary>
    [Benchmark]
    public Task<string> ElementCommand() => _element.GetTextAsync();
}
