namespace ConformanceTests.Platform;

public sealed class MouseTests : Conformance
{
    private const string Pointer =
        "['(hover: hover)', '(pointer: fine)', '(pointer: coarse)'].map(query => matchMedia(query).matches).join(' ')";

    [Fact]
    public async Task A_menu_that_only_a_mouse_opens_opens()
    {
        await Show(
            """
            <style>a { display: none } @media (hover: hover) and (pointer: fine) { nav:hover a { display: block } }</style>
            <nav>Menu <a href=#chosen>Settings</a></nav>
            """
        );
        await Browser.Find("nav").HoverAsync();
        await Browser.Find("a").ClickAsync();
        (await Browser.GetUrlAsync()).Should().EndWith("#chosen");
    }

    [Fact]
    public Task A_phone_has_no_mouse() => Needs(Ability.DeviceEmulation, async () =>
        {
            await using var phone = await Remote.StartAsync(Capabilities.WithDevice("Pixel 7"), Options);
            await phone.NavigateAsync(Site.Page("<p>app"));
            (await phone.ExecuteAsync<string>(Pointer)).Should().Be("false false true");
        });

    [Fact]
    public Task A_desktop_has_its_mouse_again_after_being_a_phone() => Needs(Ability.ChangingDevice, async () =>
        {
            await Browser.EmulateAsync(new() { Device = Device.Named("Pixel 7") });
            await Browser.EmulateAsync(new() { Device = Device.Named("Desktop") });
            await Show("<p>app");
            (await Eval<string>(Pointer)).Should().Be("true true false");
        });
}
