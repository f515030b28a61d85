using Fluent.Browser;
using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace Snippets;

internal static class Readme
{
    public static async Task ChatAsync()
    {
        // begin-snippet: readme-chat
        var browsers = new Dictionary<string, Capabilities>
        {
            ["Ann"] = Capabilities.Chrome(),
            ["Bob"] = Capabilities.Firefox(),
        };
        await using var users = await MultiRemote.StartAsync(browsers);
        await using var trace = await users.StartTraceAsync("chat.html");
        await users.NavigateAsync("http://localhost:5000");
        await users.EachAsync((name, browser) => browser.Find("#login input").SetValueAsync(name));
        await users.Find("button=Join").ClickAsync();
        await Expect(users.Find("#room")).ToBeDisplayedAsync();

        await users["Ann"].Find("#draft").TypeAsync("Lunch at noon?");
        await Expect(users["Bob"].Find("#typing")).ToHaveTextAsync("Ann is typing…");

        await users["Ann"].Find("button=Send").ClickAsync();
        var message = users.FindAll("#messages li")[^1];
        await Expect(message.Find(".sender")).ToHaveTextAsync("Ann");
        await Expect(message.Find(".text")).ToHaveTextAsync("Lunch at noon?");
        // end-snippet
    }

    public static async Task ExploreAsync()
    {
        // begin-snippet: readme-exploration
        await using var users = await MultiRemote.StartAsync(["ann", "bob", "cy"]);
        var chat = users
            .Explore()
            .Join(async user =>
            {
                await user.Browser.NavigateAsync($"http://localhost:5000/rooms/{user.Run.Id}");
                await Expect(user.Browser.Find("#status")).ToHaveTextAsync("Online");
            })
            .Action("say", step => step.Browser.Find("#draft").TypeAsync($"{step.Token()}\n"))
            .Faults(Fault.Offline, Fault.Stall, Fault.LoseReplies)
            .Observe(
                "messages",
                user => user.FindAll(".message"),
                Guarantees.Converges | Guarantees.Delivered | Guarantees.NoDuplicates
            );

        await chat.RunAsync();
        // end-snippet
    }

    public static async Task FirstTestAsync()
    {
        // begin-snippet: first-test
        await using var browser = await Remote.StartAsync();
        await browser.NavigateAsync("https://example.com/shop");

        var lamp = browser.FindAll(".product").WithText("Desk lamp")[0];
        await lamp.Find("button=Add to cart").ClickAsync();
        await Expect(browser.Find("#cart").Find(".count")).ToHaveTextAsync("1");
        // end-snippet
    }
}
