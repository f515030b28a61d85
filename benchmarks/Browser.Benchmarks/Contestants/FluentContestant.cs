using Fluent.Browser;

namespace Benchmarks.Contestants;

internal sealed class FluentContestant(string name, RemoteOptions options) : IContestant
{
    public string Name => name;

    public async Task<ISession> LaunchAsync() =>
        new Session(await Remote.StartAsync(Capabilities.Chrome().WithBinary(Binaries.Chromium).WithArguments(Binaries.Arguments), options));

    private sealed class Session(IBrowser browser) : ISession
    {
        public async Task<ISession> NewSessionAsync() => new Session(await browser.NewSessionAsync());

        public Task NavigateAsync(string url) => browser.NavigateAsync(url);

        public Task<string> ReadAsync(string selector) => browser.Find(selector).GetTextAsync();

        public Task<string> ReadAsync(string first, string second, string third) => browser.Find(first).Find(second).Find(third).GetTextAsync();

        public Task<IReadOnlyList<string>> ReadAllAsync(string selector) => browser.FindAll(selector).GetTextsAsync();

        public Task ClickAsync(string selector) => browser.Find(selector).ClickAsync();

        public Task FillAsync(string selector, string value) => browser.Find(selector).SetValueAsync(value);

        public Task WaitForAsync(string selector) => browser.Find(selector).WaitForExistAsync();

        public Task RunAsync(string statement) => browser.ExecuteAsync(statement);

        public ValueTask DisposeAsync() => browser.DisposeAsync();
    }
}
