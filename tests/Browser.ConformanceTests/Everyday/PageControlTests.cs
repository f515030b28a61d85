using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Everyday;

public sealed class PageControlTests : Conformance
{
    [Fact]
    public Task An_exposed_function_serves_every_frame_until_it_is_disposed() =>
        Needs(Ability.ExposedFunctions, async () =>
        {
            var page = Site.Page($"<p>Tea</p><iframe src='{TestSite.CrossSite(Site.Page("<p>Frame"))}'></iframe>");
            await Browser.NavigateAsync(page);
            var framed = Browser.Find("iframe").Frame().Find("p");
            var total = await Browser.ExposeFunctionAsync("total", (Line[] lines) =>
                new { Sum = lines.Sum(line => line.Price) }
            );
            await Browser.ExposeFunctionAsync("textOf", (IElement element) => element.GetTextAsync());

            (await framed.ExecuteAsync<int>("async () => (await total([{ price: 2 }, { price: 3 }], 'extra')).sum"))
                .Should()
                .Be(5);
            await Browser.RefreshAsync();
            (await Eval<string>("textOf(document.querySelector('p'))")).Should().Be("Tea");
            (await Eval<string>("total('none').catch(error => error.message)")).Should().Contain("lines");
            await Fails<ArgumentException>(() => Browser.ExposeFunctionAsync("total", () => 0), "already");

            await total.DisposeAsync();
            (await framed.ExecuteAsync<string>("() => typeof total")).Should().Be("undefined");
        });

    [Theory]
    [InlineData(NavigationStage.Commit)]
    [InlineData(NavigationStage.DomContentLoaded)]
    public Task A_navigation_returns_before_its_images_and_still_reports_a_failure(NavigationStage stage) =>
        Needs(Ability.EarlyNavigation, async () =>
        {
            var options = new NavigateOptions { WaitUntil = stage };
            await Browser.NavigateAsync(Site.Page($"<title>Early</title><img src='{Site.Silence()}'>"), options);

            await Expect(Browser).ToHaveTitleAsync("Early");
            (await Eval<string>("document.readyState")).Should().NotBe("complete");
            await Assert.ThrowsAsync<NavigationException>(() =>
                Browser.NavigateAsync($"http://127.0.0.1:{Ports.Free()}", options)
            );
        });

    [Fact]
    public async Task Relative_URLs_and_baselines_start_from_the_sessions_options()
    {
        using var scratch = new Scratch();
        await using var browser = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                BaseUrl = new(Site.Origin),
                BaselineFolder = scratch.Folder,
            }
        );
        var path = new Uri(Site.Page("<p>Cart")).AbsolutePath;
        await browser.NavigateAsync(path);

        await Expect(browser).ToHaveUrlAsync(path);
        await Fails<ExpectationException>(() => Expect(browser).Not.Within(Brief).ToHaveUrlAsync(path), Site.Origin);
        await Expect(browser.Find("p")).ToMatchScreenshotAsync("shop/cart.png", new() { Update = true });
        File.Exists(scratch["shop/cart.png"]).Should().BeTrue();
    }

    [Fact]
    public async Task Media_are_emulated_one_on_top_of_another()
    {
        Task<bool> Matches(string query) => Eval<bool>($"matchMedia('{query}').matches");
        await Show("");

        await Needs(Ability.ColorScheme, async () =>
        {
            await Browser.EmulateAsync(new() { ReducedMotion = true });
            await Browser.EmulateAsync(new() { ForcedColors = true });
            (await Matches("(prefers-reduced-motion: reduce) and (forced-colors: active)")).Should().BeTrue();
        });
        await Needs(Ability.PrintMedia, async () =>
        {
            await Browser.EmulateAsync(new() { Media = CssMedia.Print });
            (await Matches("print and (prefers-reduced-motion: reduce)")).Should().BeTrue();
            await Browser.EmulateAsync(new() { Media = CssMedia.Screen, ReducedMotion = false });
            (await Matches("screen and (prefers-reduced-motion: no-preference)")).Should().BeTrue();
        });
    }

    [Fact]
    public Task A_clock_runs_on_across_pages_until_it_is_paused() => Needs(Ability.InitScripts, async () =>
        {
            const string YearAfterATimer =
                "new Promise(done => setTimeout(() => done(new Date().getUTCFullYear()), 30))";
            await Show("");
            var clock = await Browser.InstallClockAsync(new DateTimeOffset(2040, 6, 1, 0, 0, 0, TimeSpan.Zero));

            await clock.ResumeAsync();
            (await Eval<int>(YearAfterATimer)).Should().Be(2040);
            await clock.AdvanceAsync(TimeSpan.FromDays(365));
            await Show("");
            (await Eval<int>(YearAfterATimer)).Should().Be(2041);

            await clock.PauseAsync();
            (await Eval<long>("fetch('/').then(() => Date.now())")).Should().Be(clock.Now.ToUnixTimeMilliseconds());
        });

    [Fact]
    public async Task Saved_state_has_session_storage_and_IndexedDB_and_names_what_it_left_out()
    {
        const string Prelude = """
            const result = request => new Promise(done => request.onsuccess = () => done(request.result));
            const opening = indexedDB.open('auth', 3);
            opening.onupgradeneeded = () => opening.result.createObjectStore('users', { keyPath: 'id' }).createIndex('byMail', 'mail');
            const database = await result(opening);
            const users = mode => database.transaction('users', mode).objectStore('users');
            """;
        using var scratch = new Scratch();
        using var logger = new RecordingLogger();
        await using var browser = await Remote.StartAsync(Capabilities, Options with { LoggerFactory = logger });
        var app = Site.Page("");

        // Where requests cannot be mocked, an origin's storage is reached through its home page.
        Site.Route(Results.Content("<p>home", "text/html").ExecuteAsync, "/");
        await browser.NavigateAsync(app);
        await browser.ExecuteAsync(
            $$"""
            {{Prelude}}
            sessionStorage.msal = 'token';
            const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt']);
            await result(users('readwrite').put({ id: 'locked', key }));
            await result(users('readwrite').put({ id: 1, mail: 'a@b', $: new Map([[2n, new Set([NaN])]]), photo: new Blob(['hi']) }));
            """
        );

        await browser.SaveStateAsync(scratch["state.json"]);
        await browser.ReloadSessionAsync();
        await browser.LoadStateAsync(scratch["state.json"]);
        await browser.NavigateAsync(app);

        (
            await browser.ExecuteAsync<string>(
                $$"""
                {{Prelude}}
                const user = await result(users().index('byMail').get('a@b'));
                return [sessionStorage.msal, user.$.get(2n).has(NaN), await user.photo.text(), await result(users().count())].join();
                """
            )
        ).Should().Be("token,true,hi,1");
        logger.Lines.Should().Contain(line => line.Contains("\"locked\" in the store \"users\" of \"auth\""));
    }

    private sealed record Line(int Price);
}
