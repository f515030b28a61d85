using System.Text.Json.Nodes;

namespace ConformanceTests.Platform;

public sealed class CapabilityTests : Conformance
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_untrusted_certificate_is_accepted_on_request(bool cutsConnections)
    {
        await using var site = await TestSite.StartSecureAsync();
        var options = Options with { CutConnectionsWhenOffline = cutsConnections };
        await using var browser = await Remote.StartAsync(Capabilities.With("acceptInsecureCerts", true), options);

        await browser.NavigateAsync(
            site.Page($"<script>new WebSocket('{site.Echo()}').onopen = () => document.write('<p>secure')</script>")
        );

        (await browser.Find("p").GetTextAsync()).Should().Be("secure");
    }

    [Fact]
    public async Task A_certificate_error_names_the_setting()
    {
        await using var site = await TestSite.StartSecureAsync();
        await Fails<NavigationException>(() => Browser.NavigateAsync(site.Page("<p>secure")), "acceptInsecureCerts");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_proxy_gets_pages_sockets_and_TLS(bool cutsConnections)
    {
        await using var secure = await TestSite.StartSecureAsync();
        using var proxy = new TestProxy();
        var setting = new JsonObject
        {
            ["proxyType"] = "manual",
            ["httpProxy"] = proxy.Address,
            ["sslProxy"] = proxy.Address,
        };
        var capabilities = Capabilities.With("proxy", setting).With("acceptInsecureCerts", true);
        await using var browser = await Remote.StartAsync(
            capabilities,
            Options with
            {
                CutConnectionsWhenOffline = cutsConnections,
            }
        );
        var page = BehindProxy(
            Site.Page(
                $"<script>new WebSocket('{BehindProxy(Site.Echo())}').onopen = () => "
                    + "document.write('<p>plain')</script>"
            )
        );

        await browser.NavigateAsync(page);
        (await browser.Find("p").GetTextAsync()).Should().Be("plain");
        await browser.NavigateAsync(BehindProxy(secure.Page("<p>secure")));
        (await browser.Find("p").GetTextAsync()).Should().Be("secure");

        proxy.Heads.Should().Contain(head => head.StartsWith($"GET {page} ", StringComparison.Ordinal));

        // Only the proxy knows this name.
        static string BehindProxy(string url) => url.Replace("127.0.0.1", "app.test");
    }

    [Fact]
    public async Task A_server_that_is_not_running_is_named_as_the_cause_in_a_group_too()
    {
        await using var browser = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                CutConnectionsWhenOffline = true,
            }
        );
        var error = await Fails<NavigationException>(() => browser.NavigateAsync($"http://127.0.0.1:{Ports.Free()}/"));
        error.Message.Should().Contain("CONNECTION_REFUSED").And.NotContain("SOCKS");
    }

    [Fact]
    public async Task Time_outs_and_the_answer_to_dialogs_are_taken_from_the_capabilities()
    {
        var capabilities = Capabilities
            .With("timeouts", new JsonObject { ["script"] = 1500 })
            .With("unhandledPromptBehavior", "accept");
        await using var browser = await Remote.StartAsync(capabilities, Options);
        await browser.NavigateAsync(Site.Page("<button onclick='this.textContent = confirm()'>Ask</button>"));

        await browser.Find("button").ClickAsync();
        await browser.Find("button=true").WaitForExistAsync();
        browser.On<DialogOpened>(dialog => dialog.DismissAsync());
        await browser.Find("button").ClickAsync();
        await browser.Find("button=false").WaitForExistAsync();
        await Fails<WaitTimeoutException>(() => browser.ExecuteAsync("new Promise(() => {})"), "1500 ms");
    }
}
