using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

// A new user's first test. It needs what the packages embed: the page script, the bundled libraries and the trace's
// viewer.
await using (var users = await MultiRemote.StartAsync(["ann", "bob"]))
await using (await users.StartTraceAsync("trace.html"))
{
    await users.NavigateAsync(
        "data:text/html,<input aria-label=Name><button onclick='textContent = previousSibling.value'>Greet</button>"
    );
    await users.EachAsync((name, browser) => browser.Find("aria/Name").SetValueAsync(name));
    await users.Find("button").ClickAsync();
    await Expect(users.Find("button")).Not.ToHaveTextAsync("Greet");
    Console.WriteLine(await users.Find("button").GetTextAsync());
}
