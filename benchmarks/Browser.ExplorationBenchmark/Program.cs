using System.Diagnostics;
using System.Net.WebSockets;
using Fluent.Browser.Multiremote;
using LostMessage;
using Samples;

// The pace of a search of the mended chat with three users. Plans have from 10 to 30 steps, and so 20 on average.
await using var server = await SampleHost.StartRoomsAsync(WebSocketMessageType.Text);
await using var users = await MultiRemote.StartAsync(
    ["ann", "bob", "cy"],
    options: new() { BaseUrl = new Uri(server.Urls.First()) }
);

var clock = Stopwatch.StartNew();
var report = await ChatDescription.Of(users, "mended").RunAsync(new() { Seed = 1, Budget = TimeSpan.FromMinutes(1) });

Console.WriteLine(report);
Console.WriteLine(
    $"{report.Runs / clock.Elapsed.TotalMinutes:0.0} runs a minute, of {(double)report.Steps / report.Runs:0.0} steps each"
);
