namespace ConformanceTests.Commands;

public sealed class NavigationTests : Conformance
{
    [Fact]
    public async Task Navigating_waits_for_the_load_event()
    {
        var slowImage = Site.Route(_ => Task.Delay(300));
        var url = Site.Page($"<img src='{slowImage}'><script>onload = () => document.title = 'loaded'</script>");
        await Browser.NavigateAsync(url);

        (await Browser.GetTitleAsync()).Should().Be("loaded");
        (await Browser.GetUrlAsync()).Should().Be(url);
        (await Browser.GetPageSourceAsync()).Should().StartWith("<!DOCTYPE html>").And.Contain("<title>loaded</title>");
    }

    [Fact]
    public async Task History_goes_back_and_forward_and_stops_at_its_end()
    {
        await Show("<title>One</title>");
        var second = TestSite.CrossSite(Site.Page("<title>Two</title>"));
        await Browser.NavigateAsync(second);
        await Browser.NavigateAsync($"{second}#part");

        await Browser.BackAsync();
        (await Browser.GetUrlAsync()).Should().Be(second);
        await Browser.BackAsync();
        (await Browser.GetTitleAsync()).Should().Be("One");
        await Browser.ForwardAsync();
        await Browser.ForwardAsync();
        await Browser.ForwardAsync();
        (await Browser.GetUrlAsync()).Should().Be($"{second}#part");
    }

    [Fact]
    public async Task Refreshing_loads_the_page_again()
    {
        await Show("<script>document.title = sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1</script>");
        await Browser.RefreshAsync();
        (await Browser.GetTitleAsync()).Should().Be("2");
    }

    [Fact, Smoke]
    public async Task An_error_status_is_a_page_and_a_dropped_connection_is_a_failure()
    {
        await Browser.NavigateAsync(
            Site.Route(Results.Content("<h1>Gone</h1>", "text/html", statusCode: 404).ExecuteAsync)
        );
        (await TextOf("h1")).Should().Be("Gone");

        var dropped = Site.Route(http => Task.Run(http.Abort));
        await Fails<NavigationException>(() => Browser.NavigateAsync(dropped), dropped);
        await Show("<h1>Fine</h1>");
        (await TextOf("h1")).Should().Be("Fine");
    }

    [Fact]
    public async Task A_server_that_never_answers_times_out_and_the_session_goes_on()
    {
        await Browser.SetTimeoutsAsync(new() { PageLoad = Brief });
        await Fails<NavigationException>(() => Browser.NavigateAsync(Site.Silence()), "300 ms");

        await Browser.SetTimeoutsAsync(new() { PageLoad = Endless });
        await Show("<h1>Fine</h1>");
        (await TextOf("h1")).Should().Be("Fine");
    }

    [Theory]
    [InlineData("/login")]
    [InlineData("localhost:8080/login")]
    public Task A_relative_URL_needs_a_base(string url) =>
        Fails<ArgumentException>(() => Browser.NavigateAsync(url), url, "BaseUrl");

    [Fact]
    public async Task After_a_form_is_sent_the_next_command_sees_the_next_page()
    {
        var slow = Site.Route(async http =>
        {
            await Task.Delay(700);
            await Results.Content("<h1>Second</h1>", "text/html").ExecuteAsync(http);
        });
        await Show($"<h1>First</h1><form action='{slow}'><input></form>");
        await Browser.Find("input").PressAsync("Enter");

        (await TextOf("h1")).Should().Be("Second");
    }

    [Fact]
    public async Task A_link_that_leads_nowhere_holds_nothing_up()
    {
        await Show(
            $"<h1>Here</h1><a href='{Site.Route(Results.NoContent().ExecuteAsync)}'>Empty</a> <a "
                + "href='javascript:void 0'>Script</a>"
        );
        await Browser.Find("=Empty").ClickAsync();
        await Browser.Find("=Script").ClickAsync();

        (await TextOf("h1")).Should().Be("Here");
    }
}
