using System.Net.WebSockets;
using Fluent.Browser;
using Fluent.Browser.Expect;
using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;
using Samples;
using static Fluent.Browser.Expect.Expectations;

// Tests a shared document, built on Yjs, with three writers. The trace goes to the folder given, or to this one.
// A second argument is how many runs to explore it for.
if (!File.Exists(Path.Combine(AppContext.BaseDirectory, "Page/vendor/yjs.js")))
{
    throw new FileNotFoundException("The page needs Yjs. Run scripts/demo CollaborativeEditor, which bundles it.");
}

// Yjs merges updates in any order and any number of times, so the server only passes them on.
await using var server = await SampleHost.StartRoomsAsync(WebSocketMessageType.Binary);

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

await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);
await Expect(users["ann"].Find("#status")).ToHaveTextAsync("Offline");

await users["ann"].Find("textarea").TypeAsync(" from the train");
await users["bob"].Find("textarea").TypeAsync(" from the desk");
await Expect(users.Except("ann").Find("textarea")).ToHaveValueAsync($"{before} from the desk");

await users["ann"].ThrottleNetworkAsync(NetworkConditions.Online);
var after = await Expect(users.Find("textarea")).ToConvergeAsync();

// Yjs orders the two insertions by the writers' random ids.
if (after != $"{before} from the train from the desk" && after != $"{before} from the desk from the train")
{
    throw new InvalidDataException($"An edit was lost: {after}");
}

Console.WriteLine($"All three have: {after}");
await trace.DisposeAsync();

Console.WriteLine("Random edits under random faults keep every promise");

var editor = users
    .Explore()
    .Join(async user =>
    {
        await user.Browser.NavigateAsync($"/?room={user.Run.Id}");
        await Expect(user.Browser.Find("#status")).ToHaveTextAsync("Online");
    })
    .Action("type", weight: 3, act: async step =>
    {
        var field = step.Browser.Find("textarea");
        await field.PlaceCaretAsync(step.Number(0, (await field.GetValueAsync()).Length));
        await step.Browser.TypeAsync(step.CharacterToken());
    })
    .Action("replace", async step =>
    {
        var field = step.Browser.Find("textarea");
        var character = $"{step.OneOf((await field.GetValueAsync()).ToCharArray())}";
        await field.SelectTextAsync(character);
        step.Removes(character);
        await step.Browser.TypeAsync(step.CharacterToken());
    })
    .Faults(Fault.Offline, Fault.Stall, Fault.LoseReplies)
    .Observe(
        "text",
        user => user.Find("textarea").GetValueAsync(),
        Guarantees.Converges | Guarantees.Delivered | Guarantees.NoDuplicates | Guarantees.Persists
    );

var runs = int.Parse(args.ElementAtOrDefault(1) ?? "5", provider: null);
Console.WriteLine(
    await editor.RunAsync(
        new()
        {
            Seed = 1,
            Runs = runs,
            Budget = TimeSpan.FromHours(1),
            Folder = args.FirstOrDefault(),
        }
    )
);
