namespace ConformanceTests.Commands;

public sealed class EmulationTests : Conformance
{
    private const string Responsive = "<meta name=viewport content='width=device-width'>";
    private const string Screen =
        "`${innerWidth} ${devicePixelRatio} ${navigator.maxTouchPoints > 0} ${/iP\\w+/.exec(navigator.userAgent)}`";

    [Fact]
    public async Task The_viewport_is_set_by_capabilities_and_by_command()
    {
        await using var browser = await Remote.StartAsync(Capabilities.WithViewport(700, 500), Options);
        await browser.NavigateAsync(Site.Page("<p>page"));
        (await browser.ExecuteAsync<int[]>("[innerWidth, innerHeight]")).Should().Equal(700, 500);

        await browser.SetViewportAsync(640, 480);
        (await browser.ExecuteAsync<int[]>("[innerWidth, innerHeight]")).Should().Equal(640, 480);
    }

    [Fact]
    public Task A_session_starts_as_a_device_and_takes_clicks() => Needs(Ability.DeviceEmulation, async () =>
        {
            await using var phone = await Remote.StartAsync(Capabilities.WithDevice("iPhone 12 Pro"), Options);
            await phone.NavigateAsync(
                Site.Page($"{Responsive}<button style=margin-top:200vh onclick='this.textContent = `Done`'>Go</button>")
            );
            await phone.Find("button").ClickAsync();

            (await phone.ExecuteAsync<string>(Screen)).Should().Be("390 3 true iPhone");
            (await phone.Find("button=Done").GetTextAsync()).Should().Be("Done");
        });

    [Fact]
    public Task A_page_too_wide_for_a_phone_takes_clicks() => Needs(Ability.DeviceEmulation, async () =>
        {
            await using var phone = await Remote.StartAsync(Capabilities.WithDevice("iPhone 12 Pro"), Options);
            await phone.NavigateAsync(
                Site.Page(
                    $"{Responsive}<button style='position:absolute;left:900px;top:2500px' "
                        + "onclick='this.textContent = `Done`'>Go</button>"
                )
            );
            await phone.Find("button").ClickAsync();

            (await phone.Find("button=Done").GetTextAsync()).Should().Be("Done");
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public Task Pictures_of_a_device_do_not_move_its_taps(bool byTrace) => Needs(Ability.DeviceEmulation, async () =>
        {
            const int Taps = 15;
            using var scratch = new Scratch();
            await using var phone = await Remote.StartAsync(Capabilities.WithDevice("iPhone 12 Pro"), Options);
            await phone.NavigateAsync(
                Site.Page(
                    $$"""
                    {{Responsive}}<button style='position:absolute;left:200px;top:400px;width:100px;height:100px'></button><script>
                    log = [];
                    for (const type of ['touchstart', 'click']) addEventListener(type, e => log.push(`${type} ${e.target.localName}`), true);
                    </script>
                    """
                )
            );
            await using var trace = byTrace ? await phone.StartTraceAsync(scratch["trace.html"]) : null;
            for (var tap = 0; tap < Taps; tap++)
            {
                await Task.WhenAll(
                    byTrace ? Task.CompletedTask : phone.ScreenshotAsync(),
                    phone.Find("button").TapAsync()
                );
            }

            await phone.WaitUntilAsync(() => phone.ExecuteAsync<bool>($"log.length >= {2 * Taps}"));
            (await phone.ExecuteAsync<string[]>("log"))
                .Should()
                .Equal(
                    Enumerable
                        .Repeat<string[]>(["touchstart button", "click button"], Taps)
                        .SelectMany(events => events)
                );
        });

    [Fact]
    public Task A_running_session_becomes_a_device() => Needs(Ability.ChangingDevice, async () =>
        {
            await Browser.EmulateAsync(new() { Device = Device.Named("iPad") });
            await Show(Responsive);
            (await Eval<string>(Screen)).Should().Be("768 2 true iPad");
        });

    [Fact]
    public Task The_colour_scheme_reaches_later_windows() => Needs(Ability.ColorScheme, async () =>
        {
            await Browser.EmulateAsync(new() { ColorScheme = ColorScheme.Dark });
            await Browser.NewWindowAsync(Site.Page("<p>page"));
            (await Eval<bool>("matchMedia('(prefers-color-scheme: dark)').matches")).Should().BeTrue();
        });

    [Fact]
    public Task Locale_and_time_zone_are_emulated_and_a_wrong_one_is_named() => Needs(Ability.Region, async () =>
        {
            await Browser.EmulateAsync(new() { Locale = "de-DE", TimeZone = "Asia/Tokyo" });
            await Fails<ArgumentException>(
                () => Browser.EmulateAsync(new() { TimeZone = "Mars/Olympus" }),
                "Mars/Olympus"
            );
            await Browser.NewWindowAsync(Site.Page("<p>page"));

            (await Eval<string>("`${navigator.language} ${1234.5.toLocaleString()} ${new Date(0).getHours()}`"))
                .Should()
                .Be("de-DE 1.234,5 9");
        });

    [Fact]
    public Task A_position_is_given_to_a_page_that_may_have_it() => Needs(Ability.Permissions, async () =>
        {
            const string Position =
                "new Promise(done => navigator.geolocation.getCurrentPosition(p => "
                + "done(`${p.coords.latitude} ${p.coords.longitude}`), () => done('denied')))";
            await Show("<p>map");
            await Browser.EmulateAsync(
                new()
                {
                    Geolocation = new(52.5, 13.4),
                    Permissions = new Dictionary<string, bool> { ["geolocation"] = true },
                }
            );
            (await Eval<string>(Position)).Should().Be("52.5 13.4");

            await Browser.EmulateAsync(
                new() { Permissions = new Dictionary<string, bool> { ["geolocation"] = false } }
            );
            await Show("<p>map");
            (await Eval<string>(Position)).Should().Be("denied");
            await Fails<ArgumentException>(
                () =>
                    Browser.EmulateAsync(new() { Permissions = new Dictionary<string, bool> { ["telepathy"] = true } }),
                "telepathy"
            );
        });

    [Fact]
    public Task A_throttled_page_still_answers() => Needs(Ability.CpuThrottling, async () =>
        {
            await Browser.ThrottleCpuAsync(2);
            (await Eval<int>("6 * 7")).Should().Be(42);
            await Fails<ArgumentOutOfRangeException>(() => Browser.ThrottleCpuAsync(0.5), "slowdown");
        });

    [Fact]
    public Task An_init_script_runs_first_in_every_frame_until_it_is_disposed() =>
        Needs(Ability.InitScripts, async () =>
        {
            const string Reader = "<p id=flag></p><script>flag.textContent = window.early</script>";
            var script = await Browser.AddInitScriptAsync("text => window.early = text", ["it's </script>"]);
            await Show($"{Reader}<iframe src='{TestSite.CrossSite(Site.Page(Reader))}'></iframe>");
            (await TextOf("p"), await Browser.Find("iframe").Frame().Find("p").GetTextAsync())
                .Should()
                .Be(("it's </script>", "it's </script>"));

            await script.DisposeAsync();
            await Browser.RefreshAsync();
            (await TextOf("p")).Should().BeEmpty();
            await Fails<ScriptException>(() => Browser.AddInitScriptAsync("a b c"));
        });

    [Fact]
    public Task The_clock_stands_still_is_advanced_and_lasts_across_pages() => Needs(Ability.InitScripts, async () =>
        {
            const string Now = "new Date().toISOString().slice(0, 19)";
            var clock = await Browser.InstallClockAsync(new DateTimeOffset(2030, 1, 1, 9, 0, 0, TimeSpan.Zero));
            await Show("<button onclick='setTimeout(() => this.textContent = `Rang`, 60000)'>Set</button>");
            await Browser.Find("button").ClickAsync();

            await clock.AdvanceAsync(TimeSpan.FromSeconds(59));
            (await TextOf("button")).Should().Be("Set");
            await clock.AdvanceAsync(TimeSpan.FromSeconds(1));
            (await TextOf("button")).Should().Be("Rang");
            await Browser.RefreshAsync();
            (await Eval<string>(Now)).Should().Be("2030-01-01T09:01:00");
            await clock.SetAsync(DateTimeOffset.UnixEpoch);
            (await Eval<string>(Now)).Should().Be("1970-01-01T00:00:00");

            await clock.DisposeAsync();
            (await Eval<DateTimeOffset>("new Date()"))
                .Should()
                .BeAfter(new DateTimeOffset(2025, 1, 1, 0, 0, 0, TimeSpan.Zero));
        });

    [Fact]
    public Task A_page_is_printed() => Needs(Ability.Pdf, async () =>
        {
            using var scratch = new Scratch();
            await Show("<h1>Invoice</h1>");
            var pdf = await Browser.SavePdfAsync(scratch["invoice.pdf"], new() { Landscape = true });

            pdf.Should().StartWith("%PDF"u8.ToArray()).And.Equal(await File.ReadAllBytesAsync(scratch["invoice.pdf"]));
        });
}
