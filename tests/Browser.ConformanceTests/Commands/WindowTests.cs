namespace ConformanceTests.Commands;

public sealed class WindowTests : Conformance
{
    [Fact, Smoke]
    public async Task Windows_are_opened_listed_switched_and_closed()
    {
        await Show("<title>Shop front</title><p>shop</p>");
        var (shop, inShop) = (await Browser.GetWindowHandleAsync(), await Browser.Find("p"));
        var helpUrl = Site.Page("<title>Shop</title><p>help</p>");
        var help = await Browser.NewWindowAsync(helpUrl);

        (await Browser.GetWindowHandlesAsync()).Should().Equal(shop, help);
        (await TextOf("p"), await inShop.GetTextAsync()).Should().Be(("help", "shop"));
        foreach (var (wanted, handle) in new[] { ("front", shop), ("Shop", help), (shop, shop), (helpUrl, help) })
        {
            await Browser.SwitchWindowAsync(wanted);
            (await Browser.GetWindowHandleAsync()).Should().Be(handle);
        }

        await Browser.CloseWindowAsync();
        (await Browser.GetWindowHandlesAsync()).Should().Equal(shop);
        (await TextOf("p")).Should().Be("shop");
        await Fails<BrowserException>(() => Browser.CloseWindowAsync(), "last window");
    }

    [Fact]
    public async Task A_pop_up_is_waited_for_and_may_close_itself()
    {
        var payment = Site.Page("<title>Pay</title><button onclick='window.close()'>Done</button>");
        await Show(
            $"<title>Shop</title><button onclick=\"setTimeout(() => window.open('{payment}', '', "
                + "'width=400,height=300'), 200)\">Pay</button>"
        );
        await Browser.Find("button").ClickAsync();
        await Browser.SwitchWindowAsync("Pay");
        await Browser.Find("button=Done").ClickAsync();
        await Browser.WaitUntilAsync(async () => (await Browser.GetWindowHandlesAsync()).Count == 1);

        (await Fails<ProtocolException>(() => Browser.GetTitleAsync(), "SwitchWindowAsync"))
            .Error.Should()
            .Be("no such window");
        await Browser.SwitchWindowAsync("Shop");
        (await TextOf("button")).Should().Be("Pay");
    }

    [Fact]
    public Task A_new_window_is_an_event() => Needs(Ability.PageEvents, async () =>
        {
            await Show($"<a target=_blank href='{TestSite.CrossSite(Site.Page("<h1>Other</h1>"))}'>Open</a>");
            var opened = await Browser.WaitForEventAsync<WindowOpened>(() => Browser.Find("a").ClickAsync());
            await Browser.SwitchWindowAsync(opened.Handle);

            (await TextOf("h1")).Should().Be("Other");
        });

    [Fact]
    public async Task A_missing_window_lists_those_that_are_open()
    {
        await Show("<title>Shop</title>");
        await Browser.SetTimeoutsAsync(new() { Wait = Brief });
        await Fails<WaitTimeoutException>(() => Browser.SwitchWindowAsync("Bank"), "\"Bank\"", "\"Shop\" at http");
    }

    [Fact]
    public async Task A_window_is_resized()
    {
        await Show("<p>page");
        await Browser.SetWindowSizeAsync(900, 700);

        (await Browser.GetWindowSizeAsync()).Should().Be(new WindowSize(900, 700));
        await Browser.WaitUntilAsync(() => Eval<bool>("innerWidth <= 900"));
    }
}
