using Fluent.Browser;
using Fluent.Browser.Multiremote;
using Samples;
using static Fluent.Browser.Expect.Expectations;

// Reaches one page on three screens, each by its own navigation. The trace goes to the folder given, or to this one.
await using var server = await SampleHost.StartAsync();
var options = new RemoteOptions { Strict = true, BaseUrl = new Uri(server.Urls.First()) };

var devices = new Dictionary<string, Capabilities>
{
    ["desktop"] = Capabilities.Chrome().WithViewport(1440, 900),
    ["tablet"] = Capabilities.Chrome().WithDevice("iPad"),
    ["phone"] = Capabilities.Chrome().WithDevice("iPhone 12 Pro"),
};
await using var screens = await MultiRemote.StartAsync(devices, options);

await using var trace = await screens.StartTraceAsync(Path.Combine(args.FirstOrDefault() ?? ".", "responsive.html"));
await screens.NavigateAsync("/");
await Expect(screens.Except("desktop").Find("#sidebar")).Not.ToBeDisplayedAsync();
await Expect(screens.Except("tablet").Find("#tabs")).Not.ToBeDisplayedAsync();
await Expect(screens.Except("phone").Find("#menu")).Not.ToBeDisplayedAsync();

await screens["desktop"].Find("#sidebar").Find("=Orders").ClickAsync();
await screens["tablet"].Find("#tabs").Find("=Orders").TapAsync();
await screens["phone"].Find("#menu summary").TapAsync();
await screens["phone"].Find("#menu").Find("=Orders").TapAsync();

await Expect(screens.Find("main").Find(Selector.Role("heading"))).ToHaveTextAsync("Orders");
Console.WriteLine($"Orders is open at these widths: {await screens.ExecuteAsync<int>("innerWidth")}");
