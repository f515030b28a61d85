using Fluent.Browser;
using Fluent.Browser.Playwright;

var offline = Capabilities.Chrome().WithArguments("--host-resolver-rules=MAP * ~NOTFOUND");
await using var browser = await Remote.StartAsync(offline, new RemoteOptions().UsePlaywright());
await browser.NavigateAsync("data:text/html,<h1>Shop</h1>");
Console.WriteLine(await browser.Find("h1").GetTextAsync());
