using Fluent.Browser.Multiremote;

namespace Snippets;

internal static class ManyUsers
{
    public static async Task GroupAsync()
    {
        // begin-snippet: group
        await using var users = await MultiRemote.StartAsync(["ann", "bob", "cy"]);
        await users.NavigateAsync("https://example.com/board");

        await users["ann"].Find("button=Add card").ClickAsync();
        await Expect(users.Except("ann").FindAll(".card")).ToHaveCountAsync(1);

        var titles = await users.GetTitleAsync();
        Console.WriteLine(titles["bob"]);
        // end-snippet
    }

    public static async Task OnAGridAsync()
    {
        // begin-snippet: group-on-a-grid
        var grid = new RemoteOptions { Server = new Uri("http://hub.example.com:4444") };
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities.Chrome(), grid);
        // end-snippet
    }

    public static async Task TraceAsync(IMultiBrowser users)
    {
        // begin-snippet: trace
        await using (await users.StartTraceAsync("traces/board.html"))
        {
            await users["ann"].Find("button=Add card").ClickAsync();
            await Expect(users.FindAll(".card")).ToHaveCountAsync(1);
        }
        // end-snippet
    }
}
