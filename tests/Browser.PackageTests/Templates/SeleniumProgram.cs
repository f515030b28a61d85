using Fluent.Browser.Selenium;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

var options = new ChromeOptions();
options.AddArguments("--headless", "--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");
using var driver = new ChromeDriver(options);
driver.Navigate().GoToUrl("data:text/html,<h1>Shop</h1>");
await using var browser = await driver.AsBrowserAsync();
Console.WriteLine(await browser.Find(By.TagName("h1").ToSelector()).GetTextAsync());
