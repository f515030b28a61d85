using FromSelenium;
using OpenQA.Selenium.Chrome;

var options = new ChromeOptions();
options.AddArguments(
    "--headless",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
);
if (Environment.IsPrivilegedProcess)
{
    options.AddArgument("--no-sandbox");
}

var test = new CartTest(options, StartDriver, new Uri(Path.Combine(AppContext.BaseDirectory, "shop.html")).AbsoluteUri);
test.Before();
Console.WriteLine("Before, with Selenium: passed");
await test.HalfwayAsync();
Console.WriteLine("Halfway, in Selenium's session: passed");
await test.AfterAsync();
Console.WriteLine("After, with no driver: passed");

// With no chromedriver on PATH, Selenium looks for one by itself.
ChromeDriver StartDriver() =>
    Environment
        .GetEnvironmentVariable("PATH")!
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromedriver"))
        .FirstOrDefault(File.Exists)
        is { } path
        ? new ChromeDriver(ChromeDriverService.CreateDefaultService(path), options)
        : new ChromeDriver(options);
