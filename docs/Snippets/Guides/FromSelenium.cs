// begin-snippet: selenium-joined
using Fluent.Browser.Selenium;
using NUnit.Framework;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Support.UI;

namespace Shop.Tests;

public sealed class SeleniumCartTests
{
    [Test]
    public async Task AddsALamp()
    {
        var shop = "http://localhost:5000/shop";
        var options = new ChromeOptions();
        using var driver = new ChromeDriver(options);
        driver.Navigate().GoToUrl(shop);

        await using (var browser = await driver.AsBrowserAsync())
        {
            await browser.Find(By.Id("search").ToSelector()).SetValueAsync("lamp");
            await browser.Find(By.Id("go").ToSelector()).ClickAsync();
            await browser.Find(By.CssSelector("#results button").ToSelector()).ClickAsync();
        }

        new WebDriverWait(driver, TimeSpan.FromSeconds(30)).Until(_ => driver.FindElement(By.Id("count")).Text == "1");
    }
}
// end-snippet
