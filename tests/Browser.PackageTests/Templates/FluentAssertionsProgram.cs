using Fluent.Browser;
using Fluent.Browser.FluentAssertions;

var offline = Capabilities.Chrome().WithArguments("--host-resolver-rules=MAP * ~NOTFOUND");
await using var browser = await Remote.StartAsync(offline);
await browser.NavigateAsync("data:text/html,<h1>Shop</h1>");
await browser.Find("h1").Should().HaveTextAsync("Shop");
Console.WriteLine(await browser.Find("h1").GetTextAsync());
