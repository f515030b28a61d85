namespace BlazorChat.Tests;

// begin-snippet: blazor-chat-tests
public sealed class ChatTests : BrowserTest
{
    [Test]
    public async Task ShowsOneUsersMessageToAnother()
    {
        var users = await StartUsersAsync("ann", "bob");
        await users.NavigateAsync("rooms/lunch");

        await users["ann"].Find("#text").SetValueAsync("Pizza?");
        await users["ann"].Find("button=Send").ClickAsync();

        await Expect(users["bob"].Find("#messages")).ToHaveTextAsync("ann: Pizza?");
    }

    [Test]
    public async Task ShowsEarlierMessagesToANewcomer()
    {
        var history = Setup.App.Services.GetRequiredService<IChatHistory>();
        history.Add(new ChatMessage("news", "bob", "We have shipped."));

        await Browser.NavigateAsync("rooms/news");

        await Expect(Browser.Find("#user")).ToHaveTextAsync("ann");
        await Expect(Browser.Find("#messages")).ToHaveTextAsync("bob: We have shipped.");
    }
}
// end-snippet
