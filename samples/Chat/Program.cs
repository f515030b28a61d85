using Chat;
using Fluent.Browser;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

// Starts the chat, tests it with two users, and saves a screenshot of each in the folder given, or in this one.
var folder = Path.GetFullPath(args.FirstOrDefault() ?? ".");
await using var server = await ChatServer.StartAsync();
var options = new RemoteOptions { BaseUrl = new Uri(server.Urls.First()), Factory = ChatCommands.Factory };

// begin-snippet: chat
await using var users = await MultiRemote.StartAsync(["Ann", "Bob"], options: options);
users.On<CommandStarted>((name, started) => Console.WriteLine($"{name}: {started.Call}"));
await users.EachAsync((name, browser) => browser.LoginAsAsync(name));

await users["Ann"].Find("#draft").TypeAsync("Lunch at noon?");
await Expect(users["Bob"].Find("#typing")).ToHaveTextAsync("Ann is typing…");

await users["Ann"].Find("button=Send").ClickAsync();
var message = users.FindAll("#messages li")[^1];
await Expect(message.Find(".sender")).ToHaveTextAsync("Ann");
await Expect(message.Find(".text")).ToHaveTextAsync("Lunch at noon?");
// end-snippet

await users["Bob"].Find("#draft").TypeAsync("Yes! See you");
await Expect(users["Ann"].Find("#typing")).ToHaveTextAsync("Bob is typing…");
await users.ScreenshotAsync(new() { Path = Path.Combine(folder, "chat.png") });
Console.WriteLine($"The chat works. See chat.Ann.png and chat.Bob.png in {folder}");
