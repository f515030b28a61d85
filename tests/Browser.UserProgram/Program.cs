using System.Globalization;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

// A user's program for the fault tests, as badly behaved as one may be: it blocks on every task, under a context that
// runs nothing.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.GetCultureInfo(
    Environment.GetEnvironmentVariable("CULTURE") ?? ""
);
SynchronizationContext.SetSynchronizationContext(new BlockedContext());

var protocol = Enum.Parse<AutomationProtocol>(args[0]);

// A container gives a user who is not root no means to make Chromium's sandbox.
var capabilities =
    protocol == AutomationProtocol.Bidi
        ? Capabilities.Firefox()
        : TestKit.Loopback.Chrome.WithArguments("--no-sandbox");
var browser = Remote
    .StartAsync(capabilities, new() { Protocol = protocol, WaitTimeout = TimeSpan.FromMinutes(1) })
    .Result;
browser.NavigateAsync(args[1]).Wait();
browser.Find("INPUT").SetValueAsync("Izmir").Wait();
browser.Find("INPUT").PressAsync("SHIFT+1").Wait();
browser.Find("button").CallAsync("CLICK", new ClickOptions { OffsetX = -2 }).Wait();
Expect(browser.Find("button")).ToHaveTextAsync(TextMatch.Containing("izmir").IgnoringCase()).Wait();
Console.WriteLine(
    FormattableString.Invariant(
        $"{browser.Find("button").GetTextAsync().Result} {browser.ExecuteAsync<double>("n => n * 3", [0.5]).Result}"
    )
);

if (Console.ReadLine() == "dispose")
{
    browser.DisposeAsync().AsTask().Wait();
}

internal sealed class BlockedContext : SynchronizationContext
{
    public override void Post(SendOrPostCallback d, object? state) { }
}
