using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Support.UI;

namespace Benchmarks.Contestants;

internal sealed class SeleniumContestant : IContestant
{
    public string Name => "selenium";

    public Task<ISession> LaunchAsync() => Task.FromResult<ISession>(new Session());

    private sealed class Session : ISession
    {
        private readonly ChromeDriver _driver;

        public Session()
        {
            var options = new ChromeOptions { BinaryLocation = Binaries.Chromium };
            options.AddArguments(["--headless", .. Binaries.Arguments]);
            var service = ChromeDriverService.CreateDefaultService(Binaries.ChromeDriver);
            service.SuppressInitialDiagnosticInformation = true;
            _driver = new ChromeDriver(service, options);
        }

        public Task<ISession> NewSessionAsync() => Task.FromResult<ISession>(new Session());

        public Task NavigateAsync(string url) => _driver.Navigate().GoToUrlAsync(url);

        public Task<string> ReadAsync(string selector) => Task.FromResult(Find(selector).Text);

        public Task<string> ReadAsync(string first, string second, string third) =>
            Task.FromResult(Find(first).FindElement(By.CssSelector(second)).FindElement(By.CssSelector(third)).Text);

        public Task<IReadOnlyList<string>> ReadAllAsync(string selector) =>
            Task.FromResult<IReadOnlyList<string>>([
                .. _driver.FindElements(By.CssSelector(selector)).Select(element => element.Text),
            ]);

        public Task ClickAsync(string selector) => Done(Find(selector).Click);

        public Task FillAsync(string selector, string value) =>
            Done(() =>
            {
                var field = Find(selector);
                field.Clear();
                field.SendKeys(value);
            });

        public Task WaitForAsync(string selector) =>
            Done(() => new WebDriverWait(_driver, TimeSpan.FromSeconds(5)).Until(_ => Find(selector)));

        public Task RunAsync(string statement) => Done(() => _driver.ExecuteScript(statement));

        public ValueTask DisposeAsync() => _driver.DisposeAsync();

        private static Task Done(Action work)
        {
            work();
            return Task.CompletedTask;
        }

        private IWebElement Find(string selector) => _driver.FindElement(By.CssSelector(selector));
    }
}
