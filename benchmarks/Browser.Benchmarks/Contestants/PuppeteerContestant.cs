using PuppeteerSharp;

namespace Benchmarks.Contestants;

internal sealed class PuppeteerContestant(string binary) : IContestant
{
    private const string InnerText = "element => element.innerText";

    public string Name => "puppeteer";

    public async Task<ISession> LaunchAsync()
    {
        // It joins its arguments into one command line, so a value with spaces needs quotes.
        var arguments = Binaries.Arguments.Select(argument =>
            argument.Contains(' ', StringComparison.Ordinal) ? $"\"{argument}\"" : argument
        );
        var isShell = binary != Binaries.Chromium;
        var browser = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = binary,
                HeadlessMode = isShell ? HeadlessMode.Shell : HeadlessMode.True,
                // It takes a quoted argument for an address, and then opens no first page, which the shell needs.
                Args = [.. arguments, .. isShell ? ["about:blank"] : Array.Empty<string>()],
            }
        );
        return new Session(browser, await browser.NewPageAsync(), () => browser.DisposeAsync().AsTask());
    }

    private sealed class Session(IBrowser browser, IPage page, Func<Task> close) : ISession
    {
        public async Task<ISession> NewSessionAsync()
        {
            var context = await browser.CreateBrowserContextAsync();
            return new Session(browser, await context.NewPageAsync(), context.CloseAsync);
        }

        public Task NavigateAsync(string url) => page.GoToAsync(url);

        public Task<string> ReadAsync(string selector) =>
            page.QuerySelectorAsync(selector).EvaluateFunctionAsync<string>(InnerText);

        public async Task<string> ReadAsync(string first, string second, string third)
        {
            var outer = await page.QuerySelectorAsync(first);
            var middle = await outer.QuerySelectorAsync(second);
            return await middle.QuerySelectorAsync(third).EvaluateFunctionAsync<string>(InnerText);
        }

        public async Task<IReadOnlyList<string>> ReadAllAsync(string selector) =>
            await page.EvaluateFunctionAsync<string[]>(
                $"selector => [...document.querySelectorAll(selector)].map({InnerText})",
                selector
            );

        public Task ClickAsync(string selector) => page.Locator(selector).ClickAsync();

        public Task FillAsync(string selector, string value) => page.Locator(selector).FillAsync(value);

        public Task WaitForAsync(string selector) => page.WaitForSelectorAsync(selector);

        public Task RunAsync(string statement) => page.EvaluateExpressionAsync(statement);

        public ValueTask DisposeAsync() => new(close());
    }
}
