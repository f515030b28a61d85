using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace LostMessage;

/// <summary>The chat as exploration sees it.</summary>
public static class ChatDescription
{
    /// <param name="page"><c>naive</c> or <c>mended</c>.</param>
    public static Explorer Of(IMultiBrowser users, string page)
    {
        var chat = users
            .Explore()
            .Join(async user =>
            {
                await user.Browser.NavigateAsync($"/{page}.html?room={user.Run.Id}");
                await Expect(user.Browser.Find("output")).ToHaveTextAsync("Online");
            })
            .Action("say", async step =>
            {
                await step.Browser.Find("#draft").SetValueAsync(step.Token());
                await step.Browser.PressAsync("Enter");
            })
            .Faults(Fault.Offline, Fault.Stall, Fault.LoseReplies)
            .Observe(
                "messages",
                user => user.FindAll("#messages li"),
                Guarantees.Converges | Guarantees.Delivered | Guarantees.NoDuplicates
            );
        return chat;
    }
}
