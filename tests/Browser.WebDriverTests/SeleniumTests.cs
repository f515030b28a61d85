using Fluent.Browser.Selenium;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Remote;

namespace WebDriverTests;

public sealed class SeleniumTests
{
    [Fact]
    public void Options_become_capabilities()
    {
        var options = new ChromeOptions { AcceptInsecureCertificates = true };
        options.AddArgument("--lang=de");
        options.AddUserProfilePreference("a.b", 1);
        var json = options.ToBrowserCapabilities().ToJson();

        $"{json["browserName"]} {json["acceptInsecureCerts"]} {json["goog:chromeOptions"]!["args"]![0]} {json["goog:chromeOptions"]!["prefs"]!["a.b"]}"
            .Should()
            .Be("chrome true --lang=de 1");
    }

    [Fact]
    public void A_locator_with_code_of_its_own_is_refused() =>
        Assert
            .Throws<ArgumentException>(() => RelativeBy.WithLocator(By.TagName("a")).ToSelector())
            .Message.Should()
            .Contain("chain");

    [Fact]
    public async Task A_wrapped_driver_finds_what_Selenium_finds_and_is_left_running()
    {
        await using var site = await TestSite.StartAsync();
        await using var server = await Counterpart.StartChromeDriverAsync();
        var options = new ChromeOptions();
        options.AddArguments(
            Loopback.Chrome.ToJson()["goog:chromeOptions"]!["args"]!
                .AsArray()
                .Select(argument => (string)argument!)
                .Append("--no-sandbox")
        );
        using var driver = new RemoteWebDriver(server.Address, options);
        await driver
            .Navigate()
            .GoToUrlAsync(
                site.Page(
                    "<title>Shop</title><p id=1a class=x>digit</p><p id=a.b>dot</p><b name='n m'>name</b>"
                        + "<a href=#>a = b</a><a href=#>more text</a>"
                )
            );

        await using (var browser = await driver.AsBrowserAsync())
        {
            By[] locators =
            [
                By.Id("1a"),
                By.Id("a.b"),
                By.ClassName("x"),
                By.Name("n m"),
                By.TagName("b"),
                By.LinkText("a = b"),
                By.PartialLinkText("re t"),
                By.XPath("descendant::a[2]"),
                By.XPath("//p"),
            ];
            foreach (var by in locators)
            {
                (await browser.Find(by.ToSelector()).GetTextAsync())
                    .Should()
                    .Be(driver.FindElement(by).Text, "of {0}", by);
            }
        }

        driver.Title.Should().Be("Shop");
    }
}
