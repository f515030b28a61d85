using Fluent.Browser.Multiremote;

namespace ConformanceTests.Collaboration;

public sealed class ApartTests : Conformance
{
    [Fact]
    public async Task Each_user_pastes_what_that_user_copied()
    {
        await using var users = await MultiRemote.StartAsync(
            ["ann", "bob"],
            Capabilities,
            Options with
            {
                IsolateClipboard = true,
            }
        );
        await users.NavigateAsync(Site.Page("<input id=from><input id=to>"));
        foreach (var name in users.Names)
        {
            await users[name].Find("#from").SetValueAsync(name);
            await users[name].PressAsync("ControlOrMeta+A");
            await users[name].PressAsync("ControlOrMeta+C");
        }

        await users.Find("#to").PressAsync("ControlOrMeta+V");

        (await users.Find("#to").GetValueAsync()).Values.Should().Equal("ann", "bob");
    }

    [Fact]
    public Task A_browser_with_windows_is_refused_a_clipboard_of_its_own() =>
        Fails<UnsupportedCommandException>(
            () => Remote.StartAsync(Capabilities.Chrome(headless: false), Options with { IsolateClipboard = true }),
            "headless"
        );

    [Fact]
    public async Task Users_who_paste_at_once_each_paste_their_own_text()
    {
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities, Options);
        await users.NavigateAsync(Site.Page("<input>"));
        await users.Find("input").FocusAsync();

        await users.EachAsync(
            async (name, user) =>
            {
                await user.PasteAsync(name);
                await user.PasteAsync(name);
            }
        );

        (await users.Find("input").GetValueAsync()).Values.Should().Equal("annann", "bobbob");
    }

    [Fact]
    public async Task A_tab_shares_storage_has_its_own_window_and_closes_alone()
    {
        await Show("<p>First</p><script>localStorage.note = 'shared'</script>");
        Browser.AddCommand("note", (IBrowser self) => self.ExecuteAsync<string>("localStorage.note"));
        var tab = await Browser.NewTabAsync();
        await tab.NavigateAsync(Site.Page("<p>Second</p>"));

        (await tab.CallAsync<string>("note")).Should().Be("shared");
        (await Task.WhenAll(TextOf("p"), tab.Find("p").GetTextAsync())).Should().Equal("First", "Second");
        await Fails<UnsupportedCommandException>(() => tab.ReloadSessionAsync(), "A tab");
        await tab.DisposeAsync();

        await Fails<SessionClosedException>(() => tab.GetTitleAsync());
        (await Browser.GetWindowHandlesAsync()).Should().ContainSingle();
        (await TextOf("p")).Should().Be("First");
    }

    [Fact]
    public async Task A_tab_ends_when_its_session_is_reloaded()
    {
        await using var tab = await Browser.NewTabAsync();

        await Browser.ReloadSessionAsync();

        await Fails<SessionClosedException>(() => tab.GetTitleAsync(), "reloaded");
    }

    [Fact]
    public Task A_tab_hears_the_pages_events_and_what_it_set_up_outlives_it() => Needs(Ability.Interception, async () =>
        {
            var tab = await Browser.NewTabAsync();
            await using var mock = await tab.MockAsync("**/answer");
            mock.Respond(MockResponse.Text("42"));
            var logged = await tab.WaitForEventAsync<ConsoleMessage>(() =>
                tab.NavigateAsync(Site.Page("<script>console.log('hi')</script>"))
            );
            await tab.DisposeAsync();
            await Show("");

            logged.Text.Should().Be("hi");
            (await Eval<string>("fetch('/answer').then(response => response.text())")).Should().Be("42");
        });

    [Fact]
    public async Task Two_tabs_type_key_by_key_in_turn_and_each_field_changes_once()
    {
        var page = Site.Page(
            """
            <input><script>
            times = []; changes = 0;
            addEventListener('input', () => times.push(Date.now()));
            addEventListener('change', () => changes++);
            </script><button>Leave</button>
            """
        );
        await using var tab = await Browser.NewTabAsync();
        IBrowser[] tabs = [Browser, tab];
        await Task.WhenAll(tabs.Select(each => each.NavigateAsync(page)));
        var text = new string('a', 40);

        await Task.WhenAll(tabs.Select(each => each.Find("input").TypeAsync(text)));

        var times = await Task.WhenAll(tabs.Select(each => each.ExecuteAsync<long[]>("times")));
        times
            .Max(keys => keys[0])
            .Should()
            .BeLessThan(times.Min(keys => keys[^1]), "each starts before the other ends");
        foreach (var each in tabs)
        {
            (await each.ExecuteAsync<int>("changes")).Should().Be(0);
            await each.Find("button").ClickAsync();
            (await each.ExecuteAsync<string>("document.querySelector('input').value + changes"))
                .Should()
                .Be($"{text}1");
        }
    }

    [Fact]
    public Task A_tab_goes_to_the_background_stays_there_and_comes_back() => Needs(Ability.BackgroundTabs, async () =>
        {
            const string State =
                "`${document.visibilityState} ${document.hasFocus()} ${[...new Set(seen.splice(0))].sort()}`";
            await Show("<script>seen = []</script>");
            await using var tab = await Browser.NewTabAsync();
            await tab.NavigateAsync(
                Site.Page(
                    "<input><script>seen = []; for (const type of ['visibilitychange', 'focus', 'blur']) addEventListener(type, () => seen.push(type))</script>"
                )
            );
            await tab.Find("input").ClickAsync();
            await tab.ExecuteAsync("seen = []");

            await tab.SetVisibilityAsync(false);
            (await tab.ExecuteAsync<string>(State)).Should().Be("hidden false blur,visibilitychange");
            (await Eval<string>(State)).Should().Be("visible true ");
            await tab.RefreshAsync();
            (await tab.ExecuteAsync<string>(State)).Should().StartWith("hidden false");
            await tab.SetVisibilityAsync(true);

            (await tab.ExecuteAsync<string>(State)).Should().Be("visible true focus,visibilitychange");
        });

    [Fact]
    public Task A_skewed_clock_runs_in_this_and_later_documents_until_it_is_set_right() =>
        Needs(Ability.InitScripts, async () =>
        {
            const string Later =
                "new Promise(done => { const then = Date.now(); setTimeout(() => done(new Date() > then ? Date.now() : 0), 30); })";
            await Show("");

            await Browser.SkewClockAsync(TimeSpan.FromDays(400));
            (await DaysAheadAsync()).Should().Be(400);
            (
                await Eval<bool>(
                    "new Intl.DateTimeFormat().format() === new Date().toLocaleDateString() && new Date(0) instanceof Date"
                )
            )
                .Should()
                .BeTrue();
            await Browser.SkewClockAsync(TimeSpan.FromDays(-2));
            await Browser.RefreshAsync();
            (await DaysAheadAsync()).Should().Be(-2);
            await Browser.SkewClockAsync(TimeSpan.Zero);
            (await DaysAheadAsync()).Should().Be(0);

            await using var clock = await Browser.InstallClockAsync();
            await Fails<InvalidOperationException>(() => Browser.SkewClockAsync(TimeSpan.FromDays(1)), "page clock");

            async Task<double> DaysAheadAsync() =>
                Math.Round(
                    (DateTimeOffset.FromUnixTimeMilliseconds(await Eval<long>(Later)) - DateTimeOffset.UtcNow).TotalDays
                );
        });
}
