using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;

namespace Snippets;

internal static class Collaboration
{
    public static async Task RaceAsync()
    {
        // begin-snippet: race
        await using var users = await MultiRemote.StartAsync(["ann", "bob"]);
        await users.NavigateAsync("https://example.com/seats");

        await using (await users["ann"].HoldNetworkAsync())
        {
            await users["ann"].Find("button=Take seat 7").ClickAsync();
            await users["bob"].Find("button=Take seat 7").ClickAsync();
            await Expect(users["bob"].Find("#seat-7")).ToHaveTextAsync("bob");
        }

        await Expect(users["ann"].Find("#notice")).ToHaveTextAsync("That seat has been taken");
        // end-snippet
    }

    public static async Task LostReplyAsync()
    {
        // begin-snippet: lost-reply
        await using var users = await MultiRemote.StartAsync(["ann", "bob"]);
        await users.NavigateAsync("https://example.com/chat");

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
        await ann.NavigateAsync("https://example.com/chat");
        var status = ann.Find("#status").WithTimeout(TimeSpan.FromSeconds(40));
        await Expect(status).ToHaveTextAsync("Connected");

        await using (await ann.HoldNetworkAsync())
        {
            await Expect(status).ToHaveTextAsync("Reconnecting");
        }

        await Expect(status).ToHaveTextAsync("Connected");
        // end-snippet
    }

    public static async Task EditingAsync()
    {
        // begin-snippet: concurrent-editing
        await using var users = await MultiRemote.StartAsync(["ann", "bob"]);
        await users.NavigateAsync("https://example.com/notes/1");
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

    public static async Task MessagesAsync()
    {
        // begin-snippet: socket-mock
        await using var browser = await Remote.StartAsync();
        await using var chat = await browser.MockWebSocketAsync("**/chat");
        await browser.NavigateAsync("https://example.com/room");

        chat.OnSent(async message =>
        {
            await message.ForwardAsync();
            await message.ForwardAsync();
        });
        await browser.Find("#draft").TypeAsync("Only once, please\n");

        await Expect(browser.FindAll(".message")).ToHaveCountAsync(1);
        // end-snippet
    }

    public static async Task CaretAsync()
    {
        // begin-snippet: carets
        await using var browser = await Remote.StartAsync();
        await browser.NavigateAsync("data:text/html,<div contenteditable><p>one two</p><p>three</p></div>");
        var editor = browser.Find("div");

        await editor.SelectTextAsync("two");
        await browser.PasteAsync("2", "<b>2</b>");

        await editor.PlaceCaretAsync(^0);
        await using var composition = await browser.ComposeAsync("にほん");
        await composition.CommitAsync("日本");

        await editor.SelectRangeAsync(4..);
        Console.WriteLine(await editor.GetSelectionAsync()); // 4..13 "2\nthree日本"
        // end-snippet
    }

    public static async Task TabsAsync()
    {
        // begin-snippet: tabs
        await using var ann = await Remote.StartAsync();
        await using var secondTab = await ann.NewTabAsync();
        await ann.NavigateAsync("https://example.com/inbox");
        await secondTab.NavigateAsync("https://example.com/inbox");

        await secondTab.SetVisibilityAsync(false);
        await ann.Find("button=Mark all as read").ClickAsync();
        await secondTab.SetVisibilityAsync(true);

        await Expect(secondTab.Find("#unread")).ToHaveTextAsync("0");
        // end-snippet
    }
}
