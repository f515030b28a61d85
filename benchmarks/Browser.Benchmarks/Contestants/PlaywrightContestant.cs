using Microsoft.Playwright;

namespace Benchmarks.Contestants;

internal sealed class PlaywrightContestant(string binary) : IContestant
{
    public string Name => "playwright";

    public static BrowserTypeLaunchOptions In(string binary) =>
        new() { ExecutablePath = binary, Args = Binaries.Arguments };

    public async Task<ISession> LaunchAsync()
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(In(binary));
        return new Session(browser, await browser.NewPageAsync(), async () =>
        {
            await browser.CloseAsync();
            playwright.Dispose();
        });
    }

    private sealed class Session(IBrowser browser, IPage page, Func<Task> close) : ISession
    {
        public async Task<ISession> NewSessionAsync()
        {
            var context = await browser.NewContextAsync();
            return new Session(browser, await context.NewPageAsync(), () => context.CloseAsync());
        }

        public Task NavigateAsync(string url) => page.GotoAsync(url);

        public Task<string> ReadAsync(string selector) => page.Locator(selector).InnerTextAsync();

        public Task<string> ReadAsync(string first, string second, string third) =>
            page.Locator(first).Locator(second).Locator(third).InnerTextAsync();

        public Task<IReadOnlyList<string>> ReadAllAsync(string selector) => page.Locator(selector).AllInnerTextsAsync();

        public Task ClickAsync(string selector) => page.Locator(selector).ClickAsync();

        public Task FillAsync(string selector, string value) => page.Locator(selector).FillAsync(value);

        public Task WaitForAsync(string selector) =>
            page.Locator(selector).WaitForAsync(new() { State = WaitForSelectorState.Attached });

        public Task RunAsync(string statement) => page.EvaluateAsync(statement);

        public ValueTask DisposeAsync() => new(close());
    }
}
