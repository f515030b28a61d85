// begin-snippet: exploration
using Fluent.Browser.Exploration;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class ChatSearchTests : BrowserTest
{
    [Test]
    public async Task LosesNoMessage()
    {
        var users = await StartUsersAsync("ann", "bob", "cy");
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
    }
}

// end-snippet

internal abstract class ExplorationExamples : BrowserTest
{
    public async Task EditorSearchAsync()
    {
        // begin-snippet: editor-search
        var users = await StartUsersAsync("ann", "bob", "cy");
        var editor = users
            .Explore()
            .Join(async user =>
            {
                await user.Browser.NavigateAsync($"http://localhost:5000/?room={user.Run.Id}");
                await Expect(user.Browser.Find("#status")).ToHaveTextAsync("Online");
            })
            .Action("type", weight: 3, act: async step =>
            {
                var field = step.Browser.Find("textarea");
                await field.PlaceCaretAsync(step.Number(0, (await field.GetValueAsync()).Length));
                await step.Browser.TypeAsync(step.CharacterToken());
            })
            .Action("replace", async step =>
            {
                var field = step.Browser.Find("textarea");
                var character = $"{step.OneOf((await field.GetValueAsync()).ToCharArray())}";
                await field.SelectTextAsync(character);
                step.Removes(character);
                await step.Browser.TypeAsync(step.CharacterToken());
            })
            .Faults(Fault.Offline, Fault.Stall, Fault.LoseReplies)
            .Observe(
                "text",
                user => user.Find("textarea").GetValueAsync(),
                Guarantees.Converges | Guarantees.Delivered | Guarantees.NoDuplicates | Guarantees.Persists
            );

        await editor.RunAsync();
        // end-snippet
    }
}

internal static class ReplayExample
{
    public static async Task ReplayAsync(Explorer chat)
    {
        // begin-snippet: replay
        await chat.ReplayAsync("Plans/messages.plan.json");
        // end-snippet
    }
}
