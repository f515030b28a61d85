using System.Net.WebSockets;
using Fluent.Browser;
using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;
using Samples;
using static Fluent.Browser.Expect.Expectations;

// Tests a shared document, built on Yjs, with three writers. The trace goes to the folder given, or to this one.
if (!File.Exists(Path.Combine(AppContext.BaseDirectory, "Page/vendor/yjs.js")))
{
    throw new FileNotFoundException("The page needs Yjs. Run scripts/demo CollaborativeEditor, which bundles it.");
}

// Yjs merges updates in any order and any number of times, so the server only passes them on.
var room = new Room(WebSocketMessageType.Binary);
await using var server = await SampleHost.StartAsync(
    (http, socket) => room.ServeAsync(socket, update => room.Publish(update, keep: true), http.RequestAborted)
);

await using var users = await MultiRemote.StartAsync(
    ["ann", "bob", "cy"],
    options: new() { Strict = true, BaseUrl = new Uri(server.Urls.First()) }
);
await using var trace = await users.StartTraceAsync(Path.Combine(args.FirstOrDefault() ?? ".", "editor.html"));
await users.NavigateAsync("/");
await Expect(users.Find("#status")).ToHaveTextAsync("Online");

Console.WriteLine("Concurrent edits converge");
await users.EachAsync((name, browser) => browser.Find("textarea").AddValueAsync($"[{name}]"));
foreach (var name in users.Names)
{
    await Expect(users.Find("textarea")).ToHaveValueAsync(TextMatch.Containing($"[{name}]"));
}

var before = await Expect(users.Find("textarea")).ToConvergeAsync();

Console.WriteLine("A writer goes offline and returns, and nothing is lost");

// begin-snippet: network-split
await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);
await Expect(users["ann"].Find("#status")).ToHaveTextAsync("Offline");

await users["ann"].Find("textarea").TypeAsync(" from the train");
await users["bob"].Find("textarea").TypeAsync(" from the desk");
await Expect(users.Except("ann").Find("textarea")).ToHaveValueAsync($"{before} from the desk");

await users["ann"].ThrottleNetworkAsync(NetworkConditions.Online);
var after = await Expect(users.Find("textarea")).ToConvergeAsync();

// end-snippet

// Yjs orders the two insertions by the writers' random ids.
if (after != $"{before} from the train from the desk" && after != $"{before} from the desk from the train")
{
    throw new InvalidDataException($"An edit was lost: {after}");
}

Console.WriteLine($"All three have: {after}");
