// begin-snippet: group
using Fluent.Browser;
using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class BoardTests : BrowserTest
{
    [Test]
    public async Task ShowsANewCardToEveryone()
    {
        var users = await StartUsersAsync("ann", "bob", "cy");
        await users.NavigateAsync("http://localhost:5000/board");

        await users["ann"].Find("button=Add card").ClickAsync();
        await Expect(users.Except("ann").FindAll(".card")).ToHaveCountAsync(1);

        var titles = await users.GetTitleAsync();
        Console.WriteLine(titles["bob"]);
    }
}

// end-snippet

internal abstract class ManyUsersExamples : BrowserTest
{
    public async Task ManyDevicesAsync()
    {
        // begin-snippet: many-devices
        var devices = new Dictionary<string, Capabilities>
        {
            ["desktop"] = Capabilities.Chrome().WithViewport(1440, 900),
            ["tablet"] = Capabilities.Chrome().WithDevice("iPad"),
            ["phone"] = Capabilities.Chrome().WithDevice("iPhone 12 Pro"),
        };
        var screens = await StartUsersAsync(devices);
        await screens.NavigateAsync("http://localhost:5000/board");
        // end-snippet
    }

    public async Task RaceAsync()
    {
        // begin-snippet: race
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/seats");

        await using (await users["ann"].HoldNetworkAsync())
        {
            await users["ann"].Find("button=Take seat 7").ClickAsync();
            await users["bob"].Find("button=Take seat 7").ClickAsync();
            await Expect(users["bob"].Find("#seat-7")).ToHaveTextAsync("bob");
        }

        await Expect(users["ann"].Find("#notice")).ToHaveTextAsync("That seat has been taken");
        // end-snippet
    }

    public async Task LostReplyAsync()
    {
        // begin-snippet: lost-reply
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/chat");

        await using var hold = await users["ann"].HoldNetworkAsync(NetworkDirection.Download);
        await users["ann"].Find("#draft").TypeAsync("Hello\n");
        await Expect(users["bob"].FindAll(".message")).ToHaveCountAsync(1);
        await hold.DropAsync();

        await Expect(users["ann"].Find("#status")).ToHaveTextAsync("Sent");
        await Expect(users.FindAll(".message")).ToConvergeAsync();
        await Expect(users.FindAll(".message")).ToHaveTextsAsync(["Hello"]);
        // end-snippet
    }

    public static async Task DeadLinkAsync()
    {
        // begin-snippet: dead-link
        await using var ann = await Remote.StartAsync(options: new() { CutConnectionsWhenOffline = true });
        await ann.NavigateAsync("http://localhost:5000/chat");
        var status = ann.Find("#status").WithTimeout(TimeSpan.FromSeconds(40));
        await Expect(status).ToHaveTextAsync("Connected");

        await using (await ann.HoldNetworkAsync())
        {
            await Expect(status).ToHaveTextAsync("Reconnecting");
        }

        await Expect(status).ToHaveTextAsync("Connected");
        // end-snippet
    }

    public async Task ConcurrentEditingAsync()
    {
        // begin-snippet: concurrent-editing
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/notes/1");
        var editor = users.Find(".tiptap");

        await using (await users["ann"].HoldNetworkAsync())
        await using (await users["bob"].HoldNetworkAsync())
        {
            await editor["ann"].SelectTextAsync("quick");
            await users["ann"].PressAsync("ControlOrMeta+B");
            await editor["bob"].PlaceCaretAsync(6);
            await users["bob"].TypeAsync("uu");
        }

        var byMarkup = new ConvergenceOptions
        {
            CompareHtml = true,
            Ignore = ".collaboration-carets__caret",
            Unwrap = ".ProseMirror-yjs-selection",
        };
        var markup = await Expect(editor).ToConvergeAsync(byMarkup);
        Console.WriteLine(markup); // <p>The <strong>quuuick</strong> fox</p>
        // end-snippet
    }

    public async Task OfflineUserAsync()
    {
        // begin-snippet: offline-user
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/notes/2");
        await Expect(users.Find("#status")).ToHaveTextAsync("Online");

        await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);
        await Expect(users["ann"].Find("#status")).ToHaveTextAsync("Offline");
        await users["ann"].Find("textarea").TypeAsync("From the train. ");
        await users["bob"].Find("textarea").TypeAsync("From the desk. ");

        await users["ann"].ThrottleNetworkAsync(NetworkConditions.Online);
        await Expect(users["bob"].Find("textarea")).ToHaveValueAsync(TextMatch.Containing("train"));
        await Expect(users.Find("textarea")).ToConvergeAsync();
        // end-snippet
    }

    public static async Task TabsAsync()
    {
        // begin-snippet: tabs
        await using var ann = await Remote.StartAsync();
        await using var secondTab = await ann.NewTabAsync();
        await ann.NavigateAsync("http://localhost:5000/inbox");
        await secondTab.NavigateAsync("http://localhost:5000/inbox");

        await secondTab.SetVisibilityAsync(false);
        await ann.Find("button=Mark all as read").ClickAsync();
        await secondTab.SetVisibilityAsync(true);

        await Expect(secondTab.Find("#unread")).ToHaveTextAsync("0");
        // end-snippet
    }

    public static async Task VideoCallAsync()
    {
        // begin-snippet: video-call
        // A peer takes some seconds to give up on a silent one.
        var options = new RemoteOptions { WaitTimeout = TimeSpan.FromSeconds(30) };
        var withCamera = Capabilities.Chrome().WithFakeMedia();
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], withCamera, options);
        await users.NavigateAsync("http://localhost:5000/call");
        await Expect(users.Find("output")).ToHaveTextAsync("Ready");

        await users["ann"].Find("button=Call").ClickAsync();
        await Expect(users, user => user.Find("video").ExecuteAsync<int>("video => video.videoWidth"))
            .ToSatisfyAsync("a picture from the other user", width => width > 0);

        await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);
        await Expect(users["bob"].Find("output")).ToHaveTextAsync("disconnected");
        // end-snippet
    }

    public async Task MeasureDelayAsync()
    {
        // begin-snippet: measure-delay
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/chat");
        await users["bob"].Find("#draft").SetValueAsync("Yes!");

        var delays = await users.MeasurePropagationAsync(
            "bob",
            bob => bob.Find("button=Send").ClickAsync(),
            other => other.Find(".text=Yes!").WaitForDisplayedAsync()
        );
        Console.WriteLine($"Ann had it after {delays["ann"].TotalMilliseconds:0} ms");
        // end-snippet
    }

    public static async Task GroupOnAGridAsync()
    {
        // begin-snippet: group-on-a-grid
        var grid = new RemoteOptions { Server = new Uri("http://hub.example.com:4444") };
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities.Chrome(), grid);
        // end-snippet
    }
}
