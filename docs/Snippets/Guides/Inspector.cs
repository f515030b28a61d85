// begin-snippet: inspect
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;

namespace Shop.Tests;

public sealed class MessageTests : BrowserTest
{
    [Test]
    public async Task SendsAMessage()
    {
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("http://localhost:5000/chat");
        await users["ann"].Find(Selector.Label("Message")).TypeAsync("Lunch at noon?\n");

        await users.InspectAsync();
    }
}

// end-snippet

internal abstract class InspectorExamples : BrowserTest
{
    public static async Task InspectorOptionsAsync()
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
