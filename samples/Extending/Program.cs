using Extending;
using static Fluent.Browser.Expect.Expectations;

// Custom commands, an overwrite and a page object at work. The screenshot goes to the folder given, or to this one.
var screenshot = Path.GetFullPath(Path.Combine(args.FirstOrDefault() ?? ".", "failed-click.png"));
File.Delete(screenshot);
var factory = ClientFactory.Default.WithShopCommands().WithScreenshotOnFailedClick(screenshot);
await using var browser = await Remote.StartAsync(options: new() { Factory = factory, Strict = true });
browser.On<CommandStarted>(started => Console.WriteLine($"{Indent(started.Call)}{started.Call}"));
await browser.NavigateAsync(new Uri(Path.Combine(AppContext.BaseDirectory, "shop.html")).AbsoluteUri);

var login = browser.Page<LoginPage>();
await login.LogInAsync("Ann", new Secret("correct horse"));
await Expect(login.Greeting).ToHaveTextAsync("Hello, Ann");

try
{
    await browser.Find("#checkout").WithTimeout(TimeSpan.FromMilliseconds(200)).ClickAsync();
}
catch (ElementNotActionableException error)
{
    Console.WriteLine($"As expected: {error.Message}\nSee {screenshot}");
}

return File.Exists(screenshot) ? 0 : 1;

static string Indent(CommandCall call) => call.Parent is null ? "" : $"  {Indent(call.Parent)}";
