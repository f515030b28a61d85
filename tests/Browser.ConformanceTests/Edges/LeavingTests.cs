namespace ConformanceTests.Edges;

/// <summary>Navigations that a page or a server gets in the way of.</summary>
public sealed class LeavingTests : Conformance
{
    [Theory]
    [InlineData("Forward")]
    [InlineData("Refresh")]
    public Task A_load_ends_when_the_user_stays_and_the_page_goes_on(string command) =>
        Needs(Ability.PageEvents, async () =>
        {
            var answer = new TaskCompletionSource();
            var slow = Site.Route(_ => answer.Task);
            await Show("<title>Form</title><input>");
            await Show("<title>Next</title>");
            await Browser.BackAsync();
            await Browser.Find("input").ClickAsync();
            await Browser.ExecuteAsync(
                $"onbeforeunload = event => event.preventDefault(); window.saving = fetch('{slow}');"
            );
            await Browser.SetTimeoutsAsync(new() { PageLoad = Endless });
            Browser.On<DialogOpened>(dialog => dialog.DismissAsync());

            await Fails<NavigationException>(() => Browser.CallAsync(command), "dismissed");

            answer.SetResult();
            (await Eval<string>("saving.then(response => `${document.title} ${response.status}`)"))
                .Should()
                .Be("Form 200");
        });

    [Theory]
    [InlineData("Basic realm=\"staff\"")]
    [InlineData("Digest realm=\"staff\", nonce=\"1\"")]
    public async Task A_request_for_a_password_that_nobody_gives_ends_with_the_refusal(string challenge)
    {
        var guarded = Site.Route(http =>
        {
            http.Response.StatusCode = 401;
            http.Response.Headers.WWWAuthenticate = challenge;
            return http.Response.WriteAsync("Refused");
        });
        await Browser.SetTimeoutsAsync(new() { PageLoad = Endless });

        // One browser shows the server's page, and another an error of its own.
        var refusal = await Record.ExceptionAsync(() => Browser.NavigateAsync(guarded));
        (refusal?.Message ?? await TextOf("body")).Should().ContainAny("Refused", "AUTH_CREDENTIALS");
        await Show("<title>Next</title>");
        (await Browser.GetTitleAsync()).Should().Be("Next");
    }

    [Theory]
    [InlineData("beforeunload", "pushState(1, '', '?left')")]
    [InlineData("beforeunload", "replaceState(1, '', '#left')")]
    [InlineData("pagehide", "replaceState(1, '')")]
    public async Task A_page_that_changes_its_history_as_it_is_left_does_not_end_the_wait(string moment, string change)
    {
        var loaded = false;
        var photo = Site.Route(async _ =>
        {
            await Task.Delay(Brief);
            loaded = true;
        });
        await Show($"<script>addEventListener('{moment}', () => history.{change})</script>");

        await Show($"<title>Next</title><img src='{photo}'>");

        loaded.Should().BeTrue();
        (await Browser.GetTitleAsync()).Should().Be("Next");
    }

    [Theory]
    [InlineData("width=520,height=300", 520)]
    [InlineData("", 900)]
    public async Task A_window_that_the_page_opens_has_the_size_that_it_asks_for_or_else_the_sessions(
        string features,
        int width
    )
    {
        await Needs(Ability.PageEvents, async () =>
        {
            await using var browser = await Remote.StartAsync(Capabilities.WithViewport(900, 650), Options);
            var other = Site.Page("<title>Other</title>");
            await browser.NavigateAsync(
                Site.Page($"<button onclick=\"window.open('{other}', '', '{features}')\">Open</button>")
            );
            var opened = await browser.WaitForEventAsync<WindowOpened>(() => browser.Find("button").ClickAsync());
            await browser.SwitchWindowAsync(opened.Handle);

            await browser.WaitUntilAsync(async () => await browser.ExecuteAsync<int>("innerWidth") == width);
        });
    }
}
