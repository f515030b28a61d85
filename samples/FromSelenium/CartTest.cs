using Fluent.Browser;
using Fluent.Browser.Selenium;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Support.UI;
using static Fluent.Browser.Expect.Expectations;

namespace FromSelenium;

/// <summary>One test, at three stages of its move.</summary>
internal sealed class CartTest(ChromeOptions options, Func<ChromeDriver> startDriver, string shop)
{
    public void Before()
    {
        using var driver = startDriver();

        // begin-snippet: selenium-before
        var wait = new WebDriverWait(driver, TimeSpan.FromSeconds(30));
        driver.Navigate().GoToUrl(shop);
        driver.FindElement(By.Id("search")).Clear();
        driver.FindElement(By.Id("search")).SendKeys("lamp");
        driver.FindElement(By.Id("go")).Click();
        wait.Until(_ => driver.FindElement(By.CssSelector("#results button"))).Click();
        wait.Until(_ => driver.FindElement(By.Id("count")).Text == "1");
        // end-snippet
    }

    public async Task HalfwayAsync()
    {
        using var driver = startDriver();

        driver.Navigate().GoToUrl(shop);
        await using (var browser = await driver.AsBrowserAsync(new() { WaitTimeout = TimeSpan.FromSeconds(30) }))
        {
            await browser.Find(By.Id("search").ToSelector()).SetValueAsync("lamp");
            await browser.Find(By.Id("go").ToSelector()).ClickAsync();
            await browser.Find(By.CssSelector("#results button").ToSelector()).ClickAsync();
        }

        new WebDriverWait(driver, TimeSpan.FromSeconds(30)).Until(_ => driver.FindElement(By.Id("count")).Text == "1");
    }

    public async Task AfterAsync()
    {
        // begin-snippet: selenium-after
        await using var browser = await Remote.StartAsync(
            options.ToBrowserCapabilities(),
            new() { WaitTimeout = TimeSpan.FromSeconds(30) }
        );
        await browser.NavigateAsync(shop);
        await browser.Find("#search").SetValueAsync("lamp");
        await browser.Find("#go").ClickAsync();
        await browser.Find("#results").Find("button=Add").ClickAsync();
        await Expect(browser.Find("#count")).ToHaveTextAsync("1");
        // end-snippet
    }
}
