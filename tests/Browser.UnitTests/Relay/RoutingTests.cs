using System.Net;
using System.Net.Sockets;
using System.Text;
using Fluent.Browser.Drivers.Relay;

namespace UnitTests.Relay;

public sealed class RoutingTests
{
    [Theory]
    [InlineData("app.test", "app.test", true)]
    [InlineData("APP.test:80", "app.test", true)]
    [InlineData("app.test:81", "app.test", false)]
    [InlineData("app.test", "myapp.test", false)]
    [InlineData(".app.test", "www.app.test", true)]
    [InlineData("*.app.test", "www.app.test", true)]
    [InlineData("10.0.0.0/8", "10.1.2.3", true)]
    [InlineData("10.0.0.0/8", "11.1.2.3", false)]
    [InlineData("[::1]", "::1", true)]
    [InlineData("<local>", "intranet", true)]
    [InlineData("<local>", "app.test", false)]
    public void An_entry_of_noProxy_names_hosts(string entry, string host, bool isDirect)
    {
        var router = RouterFor($$"""{"proxyType":"manual","httpProxy":"proxy.test:8080","noProxy":["{{entry}}"]}""");
        router.MayUseProxy(new Destination(host, 80)).Should().Be(!isDirect);
    }

    [Fact]
    public void Each_kind_of_traffic_takes_its_own_proxy_or_else_the_SOCKS_one()
    {
        var router = RouterFor(
            """{"proxyType":"MANUAL","httpProxy":"plain.test:1","socksProxy":"socks.test","socksVersion":4}"""
        );
        Enum.GetValues<Traffic>()
            .Select(traffic => $"{router.ProxyFor(new Destination("app.test", 80), traffic)}")
            .Should()
            .Equal("http://plain.test:1/", "http://plain.test:1/", "socks4://socks.test:1080/");
    }

    [Theory]
    [InlineData("\"proxy.test:8080\"", "proxyType")]
    [InlineData("""{"proxyType":"manaul"}""", "proxyType")]
    [InlineData("""{"proxyType":"manual"}""", "no httpProxy")]
    [InlineData("""{"proxyType":"pac"}""", "proxyAutoconfigUrl")]
    [InlineData("""{"proxyType":"manual","sslProxy":"ann:hunter2@proxy.test:eighty"}""", "sslProxy")]
    [InlineData("""{"proxyType":"manual","socksProxy":"proxy.test:1","socksVersion":6}""", "socksVersion")]
    public void A_malformed_proxy_is_refused_with_its_fault_and_without_its_password(string proxy, string fault) =>
        Assert
            .Throws<SessionStartException>(() => RouterFor(proxy))
            .Message.Should()
            .Contain(fault)
            .And.NotContain("hunter2");

    [Fact]
    public void Host_rules_map_exclude_and_deny()
    {
        var rules = HostRules.Of(
            Capabilities
                .Chrome()
                .WithArguments(
                    "--host-resolver-rules=MAP *.test [::1]:81, MAP a 127.0.0.2, MAP * ~NOTFOUND, EXCLUDE b.test"
                )
        );

        rules.Map(new("a.test", 80)).Should().Be(new Destination("::1", 81));
        rules.Map(new("a", 80)).Should().Be(new Destination("127.0.0.2", 80));
        rules.Map(new("b.test", 80)).Should().Be(new Destination("b.test", 80));
        Assert.Throws<SocketException>(() => rules.Map(new("c", 80)));
    }

    [Fact]
    public void Requests_for_a_proxy_are_the_same_however_their_bytes_are_split()
    {
        const string Requests = "POST /a HTTP/1.1\r\ncontent-length: 9\r\n\r\nGET /\r\n\r\nGET /b?c HTTP/1.1\r\n\r\n";
        for (var size = 1; size <= Requests.Length; size++)
        {
            var rewriter = new ProxyRequests(new Destination("app.test", 80), "");
            var output = Encoding
                .ASCII.GetBytes(Requests)
                .Chunk(size)
                .SelectMany(chunk => rewriter.Rewrite(chunk).ToArray());
            Encoding
                .ASCII.GetString([.. output])
                .Should()
                .Be(Requests.Replace(" /a", " http://app.test/a").Replace(" /b", " http://app.test/b"));
        }
    }

    private static Router RouterFor(string proxy) =>
        new(ProxySettings.Of(Capabilities.FromJson($$"""{"proxy":{{proxy}} }""")), new HostRules(), new WebProxy());
}
