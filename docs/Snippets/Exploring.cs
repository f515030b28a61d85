using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;

namespace Snippets;

internal static class Exploring
{
    public static async Task ChatAsync()
    {
        // begin-snippet: exploration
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

        Console.WriteLine(await chat.RunAsync());
        // end-snippet

        // begin-snippet: replay
        await chat.ReplayAsync("Plans/messages.plan.json");
        // end-snippet
    }
}
