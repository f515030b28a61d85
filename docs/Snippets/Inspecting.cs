using Fluent.Browser.Multiremote;

namespace Snippets;

internal static class Inspecting
{
    public static async Task StopAsync()
    {
        // begin-snippet: inspect
        await using var users = await MultiRemote.StartAsync(["ann", "bob"]);
        await users.NavigateAsync("http://localhost:5000/chat");
        await users["ann"].Find(Selector.Label("Message")).TypeAsync("Lunch at noon?\n");

        await users.InspectAsync();
        // end-snippet
    }

    public static async Task AnnounceAsync()
    {
        // begin-snippet: inspector-options
        var options = new RemoteOptions
        {
            SlowMotion = TimeSpan.FromMilliseconds(500),
            Inspector = new() { Port = 9323 },
        };
        await using var browser = await Remote.StartAsync(options: options);
        browser.On<InspectorOpened>(opened => Console.WriteLine($"Open {opened.Url}"));
        await browser.InspectAsync();
        // end-snippet
    }
}
