using System.Net.WebSockets;
using Fluent.Browser;
using Fluent.Browser.Multiremote;
using Samples;
using static Fluent.Browser.Expect.Expectations;

// Tests a video call between two users, one of whom loses the network. Screenshots go to the folder given, or this one.
var room = new Room(WebSocketMessageType.Text);
await using var server = await SampleHost.StartAsync(
    (http, socket) => room.ServeAsync(socket, signal => room.Publish(signal, keep: false), http.RequestAborted)
);

// A peer takes some seconds to give up on a silent one.
var options = new RemoteOptions
{
    Strict = true,
    BaseUrl = new Uri(server.Urls.First()),
    WaitTimeout = TimeSpan.FromSeconds(30),
};

await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities.Chrome().WithFakeMedia(), options);
await users.NavigateAsync("/");
await Expect(users.Find("output")).ToHaveTextAsync("Ready");

await users["ann"].Find("button=Call").ClickAsync();
await Expect(users, user => user.Find("video").ExecuteAsync<int>("video => video.videoWidth"))
    .ToSatisfyAsync("a picture from the other user", width => width > 0);

await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);
await Expect(users["bob"].Find("output")).ToHaveTextAsync("disconnected");

var folder = Path.GetFullPath(args.FirstOrDefault() ?? ".");
await users.ScreenshotAsync(new() { Path = Path.Combine(folder, "call.png") });
Console.WriteLine(
    $"The call connected, and broke when Ann went offline. See call.ann.png and call.bob.png in {folder}"
);
