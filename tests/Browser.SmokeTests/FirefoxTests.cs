using System.Text.Json.Nodes;

namespace SmokeTests;

public sealed class FirefoxTests
{
    public FirefoxTests() => Offline.Enforce();

    [Fact]
    public async Task Users_share_a_process_and_each_page_believes_that_it_alone_has_the_focus()
    {
        await using var site = await TestSite.StartAsync();
        var form = site.Page(
            """
            <input id=a><input id=b><script>
            log = [];
            for (const type of ['focus', 'blur']) document.addEventListener(type, e => e.target.id && log.push(`${type} ${e.target.id}`), true);
            </script>
            """
        );
        await using var ann = await Remote.StartAsync(Capabilities.Firefox());
        await using var bob = await ann.NewSessionAsync();
        IBrowser[] users = [ann, bob];
        await Task.WhenAll(users.Select(user => user.NavigateAsync(form)));

        await ann.Find("#a").TypeAsync("ann");
        await bob.Find("#a").TypeAsync("bob");
        await Task.WhenAll(users.Select(user => user.Find("#b").ClickAsync()));

        var seen = await Task.WhenAll(
            users.Select(user =>
                user.ExecuteAsync<string>("`${a.value}: ${log}, ${document.hasFocus()} ${document.visibilityState}`")
            )
        );
        seen.Should().Equal("ann: focus a,blur a,focus b, true visible", "bob: focus a,blur a,focus b, true visible");
        (await ann.SendBidiAsync("browser.getUserContexts"))["userContexts"]!
            .AsArray()
            .Select(context => $"{context!["userContext"]}")
            .Should()
            .Contain([ann.SessionId, bob.SessionId]);
    }

    [Fact]
    public async Task A_drag_ends_in_a_drop_with_its_data()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Capabilities.Firefox());
        await browser.NavigateAsync(
            site.Page(
                """
                <p id=card draggable=true ondragstart="event.dataTransfer.setData('text/plain', 'ace'); event.stopPropagation()" ondragend="log.push('end')">Card</p>
                <p id=pile style=margin-top:99px ondragenter="log.push('enter')" ondragover="event.preventDefault()" ondrop="log.push(event.dataTransfer.getData('text/plain'))">Pile</p>
                <script>log = []; onclick = () => log.push('click')</script>
                """
            )
        );
        await browser.Find("#card").DragToAsync(browser.Find("#pile"));
        await browser.Find("#pile").ClickAsync();

        (await browser.ExecuteAsync<string[]>("log")).Should().Equal("enter", "ace", "end", "click");
    }

    [Fact]
    public async Task A_crash_ends_pending_commands_and_leaves_nothing()
    {
        using var firefox = WatchedBrowser.Firefox();
        await using (var browser = await Remote.StartAsync(Capabilities.Firefox().WithBinary(firefox.Executable)))
        {
            var waiting = browser.Find("i").WithTimeout(Timeout.InfiniteTimeSpan).WaitForExistAsync();
            firefox.Kill();

            (await Assert.ThrowsAsync<SessionClosedException>(() => waiting)).Message.Should().Contain("crashed");
        }

        firefox.Leftovers.Should().BeEmpty();
    }

    [Fact]
    public async Task A_profile_is_copied_with_preferences_on_top_and_refused_while_it_is_in_use()
    {
        const string Awkward = "it's \"x\" \\ \"); user_pref(\"a\", 1); //";
        using var scratch = new Scratch();
        var original = Path.GetDirectoryName(
            scratch.Write("user.js", """user_pref("intl.accept_languages", "de-CH");""")
        )!;
        var options = new JsonObject
        {
            ["args"] = new JsonArray("-headless", "-profile", original),
            ["prefs"] = new JsonObject { ["general.useragent.override"] = Awkward },
        };
        using var firefox = WatchedBrowser.Firefox();
        await using var browser = await Remote.StartAsync(
            Capabilities.Firefox().With("moz:firefoxOptions", options).WithBinary(firefox.Executable)
        );

        (await browser.ExecuteAsync<string[]>("[navigator.language, navigator.userAgent]"))
            .Should()
            .Equal("de-CH", Awkward);
        Directory.GetFileSystemEntries(original).Should().ContainSingle();

        var inUse = firefox.Arguments.SkipWhile(argument => argument != "--profile").ElementAt(1);
        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.Firefox().WithArguments("-profile", inUse))
        );
        error.Message.Should().Contain(inUse).And.Contain("is locked. Close the Firefox");
    }

    [Fact]
    public async Task A_Firefox_that_is_missing_or_does_not_start_is_explained()
    {
        using var broken = new WatchedBrowser("echo 'libgtk-3.so is missing' >&2; exit 255");
        var failed = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.Firefox().WithBinary(broken.Executable))
        );
        var missing = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.Firefox().WithBinary($"{broken.Executable}-absent"))
        );

        failed.Message.Should().Contain("code 255").And.Contain("libgtk-3.so is missing");
        missing.Message.Should().Contain($"{broken.Executable}-absent");
    }
}
