// begin-snippet: trace
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class TracedBoardTests : BrowserTest
{
    [Test]
    public async Task AddsACard()
    {
        var users = await StartUsersAsync("ann", "bob");
        await using var trace = await users.StartTraceAsync("traces/board.html");

        await users.NavigateAsync("http://localhost:5000/board");
        await users["ann"].Find("button=Add card").ClickAsync();
        await Expect(users.FindAll(".card")).ToHaveCountAsync(1);
    }
}
// end-snippet
