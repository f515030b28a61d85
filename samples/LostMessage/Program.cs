using System.Net.WebSockets;
using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;
using LostMessage;
using Samples;

// Finds the message that a naive chat loses, and shows that the mended chat keeps it. The plan and the trace go to the
// folder given, or to this one.
await using var server = await SampleHost.StartRoomsAsync(WebSocketMessageType.Text);
await using var users = await MultiRemote.StartAsync(
    ["ann", "bob", "cy"],
    options: new() { Strict = true, BaseUrl = new Uri(server.Urls.First()) }
);

ExplorationFailedException failure;
try
{
    var options = new ExplorationOptions
    {
        Seed = 1,
        Budget = TimeSpan.FromMinutes(2),
        Folder = args.FirstOrDefault() ?? ".",
    };
    var report = await ChatDescription.Of(users, "naive").RunAsync(options);
    throw new InvalidOperationException($"The naive chat's bug was not found. {report}");
}
catch (ExplorationFailedException found)
{
    failure = found;
}

Console.WriteLine($"The naive chat:\n{failure.Message}\n");

var mended = ChatDescription.Of(users, "mended");
await mended.ReplayAsync(failure.PlanPath);
Console.WriteLine(
    $"The mended chat passes that plan, and a new search:\n{await mended.RunAsync(new() { Seed = 2, Runs = 10 })}"
);
