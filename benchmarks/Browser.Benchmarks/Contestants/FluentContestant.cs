using Fluent.Browser;

namespace Benchmarks.Contestants;

/// <param name="traces">Whether each new session records a trace, which is written when it ends.</param>
internal sealed class FluentContestant(string name, string binary, RemoteOptions options, bool traces = false)
    : IContestant
{
    public string Name => name;

    public static Capabilities In(string binary) =>
        Capabilities.Chrome().WithBinary(binary).WithArguments(Binaries.Arguments);

    public bool Enters(string job) => !traces || job == "whole-test";

    public async Task<ISession> LaunchAsync() =>
        new Session(await Remote.StartAsync(In(binary), options), traces, null);

    private sealed class Session(IBrowser browser, bool traces, IAsyncDisposable? trace) : ISession
    {
        public async Task<ISession> NewSessionAsync()
        {
            var next = await browser.NewSessionAsync();
            return new Session(
                next,
                traces,
                traces ? await next.StartTraceAsync(Path.Combine(AppContext.BaseDirectory, "trace.html")) : null
            );
        }

        public Task NavigateAsync(string url) => browser.NavigateAsync(url);

        public Task<string> ReadAsync(string selector) => browser.Find(selector).GetTextAsync();

        public Task<string> ReadAsync(string first, string second, string third) =>
            browser.Find(first).Find(second).Find(third).GetTextAsync();

        public Task<IReadOnlyList<string>> ReadAllAsync(string selector) => browser.FindAll(selector).GetTextsAsync();

        public Task ClickAsync(string selector) => browser.Find(selector).ClickAsync();

        public Task FillAsync(string selector, string value) => browser.Find(selector).SetValueAsync(value);

        public Task WaitForAsync(string selector) => browser.Find(selector).WaitForExistAsync();

        public Task RunAsync(string statement) => browser.ExecuteAsync(statement);

        public async ValueTask DisposeAsync()
        {
            await (trace?.DisposeAsync() ?? default);
            await browser.DisposeAsync();
        }
    }
}
