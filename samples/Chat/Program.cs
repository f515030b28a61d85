using Chat;
using Fluent.Browser;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

// Starts the chat and tests it with two users. Their screenshots and the trace go to the folder given, or to this one.
var folder = Path.GetFullPath(args.FirstOrDefault() ?? ".");
await using var server = await ChatServer.StartAsync();
var options = new RemoteOptions
{
    Strict = true,
    BaseUrl = new Uri(server.Urls.First()),
    Factory = ChatCommands.Factory,
};

var browsers = new Dictionary<string, Capabilities>
{
    ["Ann"] = Capabilities.Chrome(),
    ["Bob"] = Capabilities.Firefox(),
};
await using var users = await MultiRemote.StartAsync(browsers, options);
await using var trace = await users.StartTraceAsync(Path.Combine(folder, "chat.html"));
users.On<CommandStarted>((name, started) => Console.WriteLine($"{name}: {started.Call}"));
await users.EachAsync((name, browser) => browser.LoginAsAsync(name));

await users["Ann"].Find("#draft").TypeAsync("Lunch at noon?");
await Expect(users["Bob"].Find("#typing")).ToHaveTextAsync("Ann is typing…");

await users["Ann"].Find("button=Send").ClickAsync();
var message = users.FindAll("#messages li")[^1];
await Expect(message.Find(".sender")).ToHaveTextAsync("Ann");
await Expect(message.Find(".text")).ToHaveTextAsync("Lunch at noon?");

await users["Bob"].Find("#draft").SetValueAsync("Yes!");

var delays = await users.MeasurePropagationAsync(
    "Bob",
    bob => bob.Find("button=Send").ClickAsync(),
    other => other.Find(".text=Yes!").WaitForDisplayedAsync()
);
Console.WriteLine($"Ann had it after {delays["Ann"].TotalMilliseconds:0} ms");

await users["Bob"].Find("#draft").TypeAsync("See you");
await Expect(users["Ann"].Find("#typing")).ToHaveTextAsync("Bob is typing…");
await users.ScreenshotAsync(new() { Path = Path.Combine(folder, "chat.png") });
Console.WriteLine($"The chat works. See chat.Ann.png, chat.Bob.png and the trace, chat.html, in {folder}");
