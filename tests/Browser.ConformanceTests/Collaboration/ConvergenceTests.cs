using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

public sealed class ConvergenceTests : Conformance
{
    private const string Cursor = "<span class=cursor>ann</span>";
    private static readonly ConvergenceOptions ByMarkup = new()
    {
        CompareHtml = true,
        Ignore = ".cursor",
        Unwrap = ".selected",
        QuietTime = TimeSpan.Zero,
    };

    [Fact]
    public Task Markup_counts_and_what_tells_only_whose_copy_it_is_does_not() =>
        WithTwo(async users =>
        {
            await ShowEach(
                users,
                "<p class='a b' lang=en><b>one</b> two</p><p>&lt;x></p>",
                $"<p lang=en class='b a'><b>o</b>{Cursor}<b>ne</b> <i class=selected>tw</i>o<u>{Cursor}</u><img><br></p><!-- --><p>&lt;x></p>"
            );
            var editor = Expect(users.Find("div"));
            (await editor.ToConvergeAsync(ByMarkup))
                .Should()
                .Be("<p class=\"a b\" lang=\"en\"><b>one</b> two</p><p>&lt;x></p>");
            (await Expect(users.FindAll("p")).ToConvergeAsync(new() { Ignore = ".cursor" }))
                .Should()
                .Equal("one two", "<x>");

            await ShowEach(users, "<b>one</b>", $"o{Cursor}ne");
            (await editor.ToConvergeAsync(new() { Ignore = ".cursor" })).Should().Be("one");
            await Fails<ExpectationException>(
                () => editor.Within(Brief).ToConvergeAsync(ByMarkup),
                "ann: \"<b>one</b>\"",
                "bob: \"one\""
            );
            await Fails<ArgumentException>(() => editor.ToConvergeAsync(new() { Unwrap = "i" }), "CompareHtml");

            await Fails<SelectorSyntaxException>(
                () => editor.ToConvergeAsync(new() { Ignore = "[[" }),
                "\"[[\" is invalid"
            );

            var start = string.Concat(Enumerable.Repeat("word ", 200));
            await ShowEach(users, $"{start}left {start}", $"{start}right {start}");
            await Fails<ExpectationException>(
                () => editor.Within(Brief).ToConvergeAsync(),
                "word left word",
                "word right word",
                "They first differ"
            );
        });

    [Fact]
    public Task Any_value_converges_by_its_JSON_and_has_the_value_matchers() =>
        WithTwo(async users =>
        {
            await ShowEach(
                users,
                "<script>model = { a: 1, b: [2] }</script>",
                "<script>model = { b: [], a: 1 }</script>"
            );
            var model = Expect(users, user => user.ExecuteAsync<Dictionary<string, object>>("model"));
            await Fails<ExpectationException>(
                () => model.Within(Brief).ToConvergeAsync(),
                "ann: {\"a\":1,\"b\":[2]}",
                "bob: {\"b\":[],\"a\":1}"
            );
            await Fails<ArgumentException>(() => model.ToConvergeAsync(ByMarkup), "only QuietTime");

            await users["bob"].ExecuteAsync("setTimeout(() => model.b.push(2), 200)");

            (await model.ToConvergeAsync()).Keys.Should().Equal("a", "b");
            await Expect(users, user => user.ExecuteAsync<int>("model.a")).ToEqualAsync(1);
            await Fails<ExpectationException>(
                () => model.Within(Brief).ToSatisfyAsync("empty", value => value.Count == 0),
                "2 of 2 members"
            );
        });

    [Fact]
    public Task It_waits_for_what_a_slow_link_carries_though_the_page_polls() =>
        Needs(Ability.SlowWebSockets, () => WithTwo(async users =>
            {
                var room = new EchoRoom(Site);
                await users.EachAsync((_, user) => room.JoinAsync(user));
                await users.ThrottleNetworkAsync(new() { Latency = TimeSpan.FromMilliseconds(1500) });
                await users.ExecuteAsync("void setInterval(() => fetch(location.href, { cache: 'no-store' }), 300)");

                await users.ExecuteAsync("socket.send('x')");

                (await Expect(users.Find("#got")).ToConvergeAsync()).Should().Be("x");
            }));

    [Fact]
    public Task It_does_not_pass_while_a_hold_keeps_bytes_back_and_names_that_link() =>
        Needs(Ability.Holds, () => WithTwo(async users =>
            {
                var room = new EchoRoom(Site);
                await users.EachAsync((_, user) => room.JoinAsync(user));
                await using var hold = await users["ann"].HoldNetworkAsync(NetworkDirection.Download);
                await users["ann"].ExecuteAsync("socket.send('x')");
                await room.UntilHeardAsync("x");

                await Fails<ExpectationException>(
                    () => Expect(users.Find("#got")).Within(Brief).ToConvergeAsync(),
                    "The link of ann is held"
                );

                await users["bob"].ExecuteAsync("socket.send('x')");
                await Expect(users.Find("#got")).Not.ToConvergeAsync();
            }));

    private static async Task WithTwo(Func<IMultiBrowser, Task> test)
    {
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities, Options);
        await test(users);
    }

    private static Task ShowEach(IMultiBrowser users, string ann, string bob) =>
        users.EachAsync((name, user) => user.NavigateAsync(Site.Page($"<div>{(name == "ann" ? ann : bob)}</div>")));
}
