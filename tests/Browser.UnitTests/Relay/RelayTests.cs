using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Fluent.Browser.Drivers.Relay;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Time.Testing;
using TestKit;

namespace UnitTests.Relay;

public sealed class RelayTests : IDisposable
{
    private readonly FakeTimeProvider _time = new();
    private readonly TcpListener _server = new(IPAddress.Loopback, 0);
    private readonly NetworkRelay _relay;

    public RelayTests()
    {
        _server.Start();
        _relay = RelayFor("{}");
    }

    private int ServerPort => ((IPEndPoint)_server.LocalEndpoint).Port;

    public void Dispose()
    {
        _relay.Dispose();
        _server.Dispose();
    }

    [Fact]
    public async Task A_thousand_responses_from_1_KB_to_30_MB_arrive_whole_over_few_connections()
    {
        var content = new byte[30 << 20];
        new Random(1).NextBytes(content);
        var connections = new System.Collections.Concurrent.ConcurrentDictionary<string, bool>();
        await using var site = await TestSite.StartAsync();
        var url = site.Route(async http =>
        {
            connections[http.Connection.Id] = true;
            await http.Response.Body.WriteAsync(content.AsMemory(0, int.Parse(http.Request.Query["length"]!, null)));
        });
        using var client = ClientOf(_relay);

        // From 1 KB to 30 MB, most of them small.
        var lengths = Enumerable
            .Range(0, 1000)
            .Select(step => (int)(1024 * Math.Pow(30 * 1024, Math.Pow(step / 999.0, 3))));
        await Parallel.ForEachAsync(
            lengths,
            new ParallelOptions { MaxDegreeOfParallelism = 4 },
            async (length, token) =>
            {
                await using var body = await client.GetStreamAsync($"{url}?length={length}", token);
                (await SHA256.HashDataAsync(body, token)).Should().Equal(SHA256.HashData(content.AsSpan(0, length)));
            }
        );

        connections.Count.Should().BeLessThanOrEqualTo(8);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_side_that_has_finished_sending_still_gets_its_answer(bool clientFinishesFirst)
    {
        using var client = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        using var server = await _server.AcceptSocketAsync();
        var (first, second) = clientFinishesFirst ? (client, server) : (server, client);
        var answer = RandomNumberGenerator.GetBytes(3 << 20);

        await first.SendAsync(new byte[] { 0, 255, 13, 10 });
        first.Shutdown(SocketShutdown.Send);
        (await ReadToEndAsync(second)).Should().Equal(0, 255, 13, 10);
        var reading = ReadToEndAsync(first);
        await second.SendAsync(answer);
        second.Close();

        (await reading).SequenceEqual(answer).Should().BeTrue();
    }

    [Fact]
    public async Task A_server_that_breaks_off_is_not_taken_for_one_that_finished()
    {
        using var client = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        (await _server.AcceptSocketAsync()).Close(timeout: 0);
        await Assert.ThrowsAsync<SocketException>(() => ReadToEndAsync(client));
    }

    [Theory]
    [InlineData(3600, null)]
    [InlineData(0, 10)]
    public async Task Going_online_delivers_delayed_bytes_with_no_time_passing(int latencySeconds, int? bytesPerSecond)
    {
        using var client = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        using var server = await _server.AcceptSocketAsync();
        _relay.Apply(new() { Latency = TimeSpan.FromSeconds(latencySeconds), UploadBytesPerSecond = bytesPerSecond });
        await client.SendAsync("held back"u8.ToArray());
        client.Shutdown(SocketShutdown.Send);
        server.Poll(TimeSpan.FromMilliseconds(100), SelectMode.SelectRead).Should().BeFalse();

        _relay.Apply(NetworkConditions.Online);

        Encoding.ASCII.GetString(await ReadToEndAsync(server)).Should().Be("held back");
    }

    [Fact]
    public async Task Going_offline_drops_delayed_bytes_and_refuses_new_connections()
    {
        using var client = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        using var server = await _server.AcceptSocketAsync();
        _relay.Apply(new() { Latency = TimeSpan.FromHours(1) });
        await client.SendAsync("lost"u8.ToArray());

        _relay.Apply(NetworkConditions.Offline);

        await Assert.ThrowsAsync<SocketException>(() => server.ReceiveAsync(new byte[4]));
        await Assert.ThrowsAnyAsync<IOException>(() => ConnectAsync(_relay, "127.0.0.1", ServerPort));
    }

    [Theory]
    [InlineData("localhost")]
    [InlineData("app.localhost")]
    public async Task Localhost_reaches_a_server_on_one_address_family(string host)
    {
        using var client = await ConnectAsync(_relay, host, ServerPort);
        using var server = await _server.AcceptSocketAsync();
        server.Connected.Should().BeTrue();
    }

    [Theory]
    [InlineData("127.0.0.1")]
    [InlineData("::1")]
    public async Task An_address_that_never_answers_holds_up_no_other(string listening)
    {
        var winner = await Dialer.RaceAsync(
            [IPAddress.Loopback, IPAddress.IPv6Loopback],
            TimeSpan.Zero,
            Connect,
            default
        );
        (await winner.ReadToEndAsync()).Should().Be(listening);

        async Task<StringReader> Connect(IPAddress address, CancellationToken token)
        {
            await Task.Delay($"{address}" == listening ? 0 : Timeout.Infinite, token);
            return new StringReader($"{address}");
        }
    }

    [Fact]
    public async Task A_failing_accept_waits_before_it_tries_again()
    {
        using var stop = new CancellationTokenSource();
        var tries = 0;
        var loop = AcceptLoop.RunAsync(Fail, _ => Task.CompletedTask, _time, stop.Token);
        tries.Should().Be(1);

        await stop.CancelAsync();
        await loop;

        ValueTask<Socket> Fail(CancellationToken token) =>
            ++tries < 100
                ? throw new SocketException((int)SocketError.TooManyOpenSockets)
                : throw new TimeoutException("It spins.");
    }

    [Fact]
    public async Task A_SOCKS_proxy_behind_the_relay_gets_the_name()
    {
        using var inner = RelayFor(
            $$"""{"goog:chromeOptions":{"args":["host-resolver-rules=MAP app.test 127.0.0.1:{{ServerPort}}"]} }"""
        );
        using var outer = RelayFor($$"""{"proxy":{"proxyType":"manual","socksProxy":"{{inner.Address}}"} }""");
        using var client = await ConnectAsync(outer, "app.test", 80);
        await client.SendAsync("GET"u8.ToArray());
        client.Shutdown(SocketShutdown.Send);

        using var server = await _server.AcceptSocketAsync();
        (await ReadToEndAsync(server)).Should().Equal("GET"u8.ToArray());
    }

    [Fact]
    public async Task The_systems_proxy_gets_whole_URLs_and_its_credentials_but_nothing_for_loopback()
    {
        await using var site = await TestSite.StartAsync();
        var url = site.Route(async http =>
            await http.Response.WriteAsync(await new StreamReader(http.Request.Body).ReadToEndAsync())
        );
        var named = url.Replace("127.0.0.1", "app.test");
        using var proxy = new TestProxy();
        using var relay = RelayFor(
            "{}",
            new WebProxy($"http://{proxy.Address}") { Credentials = new NetworkCredential("ann", "p@ss") }
        );
        using var client = ClientOf(relay);

        foreach (var target in new[] { url, named, named })
        {
            using var response = await client.PostAsync(target, new StringContent("a\r\n\r\nGET / "));
            (await response.Content.ReadAsStringAsync()).Should().Be("a\r\n\r\nGET / ");
        }

        proxy
            .Heads.Should()
            .ContainSingle()
            .Which.Should()
            .StartWith($"POST {named} HTTP/1.1")
            .And.Contain("Proxy-Authorization: Basic YW5uOnBAc3M=");
    }

    [Fact]
    public async Task A_hold_keeps_a_bounded_amount_slows_the_sender_and_loses_nothing()
    {
        var content = new byte[64 << 20];
        new Random(2).NextBytes(content);
        using var browser = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        using var server = await _server.AcceptSocketAsync();
        using var hold = new RelayHold(_relay, NetworkDirection.Upload);

        var sending = SendAllAsync();
        var pump = await PumpOnceAsync(connection => connection.Upload is { BytesRead: > 0 } upload ? upload : null);
        (await pump.CatchUpAsync(new Deadline(TimeSpan.FromMilliseconds(300)), default)).Should().BeFalse();

        pump.BytesRead.Should().BeLessThan(5 << 20);
        sending.IsCompleted.Should().BeFalse();
        server.Available.Should().Be(0);
        hold.Dispose();
        SHA256.HashData(await ReadToEndAsync(server)).Should().Equal(SHA256.HashData(content));

        async Task SendAllAsync()
        {
            await using var stream = new NetworkStream(browser);
            await stream.WriteAsync(content);
            browser.Shutdown(SocketShutdown.Send);
        }
    }

    [Fact]
    public async Task A_hold_keeps_back_the_end_of_a_connection_too()
    {
        using var browser = await ConnectAsync(_relay, "127.0.0.1", ServerPort);
        using var server = await _server.AcceptSocketAsync();
        using var hold = new RelayHold(_relay, NetworkDirection.Download);

        server.Shutdown(SocketShutdown.Send);
        await PumpOnceAsync(connection => connection.Download is { HasBacklog: true } download ? download : null);

        browser.Poll(0, SelectMode.SelectRead).Should().BeFalse();
        hold.Dispose();
        (await ReadToEndAsync(browser)).Should().BeEmpty();
    }

    private static HttpClient ClientOf(NetworkRelay relay) =>
        new(new SocketsHttpHandler { Proxy = new WebProxy($"socks5://{relay.Address}") });

    private static async Task<Socket> ConnectAsync(NetworkRelay relay, string host, int port)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(IPEndPoint.Parse(relay.Address));
        await SocksClient.OpenVersion5Async(new NetworkStream(socket), null, new Destination(host, port), default);
        return socket;
    }

    private static async Task<byte[]> ReadToEndAsync(Socket socket)
    {
        using var received = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (await socket.ReceiveAsync(buffer) is > 0 and var count)
        {
            received.Write(buffer, 0, count);
        }

        return received.ToArray();
    }

    private async Task<BytePump> PumpOnceAsync(Func<RelayConnection, BytePump?> find)
    {
        BytePump? pump = null;
        await Retry.UntilAsync(
            () => Task.FromResult((pump = find(_relay.Connections.Single())) is not null),
            new Deadline(TimeSpan.FromSeconds(30)),
            default
        );
        return pump!;
    }

    private NetworkRelay RelayFor(string json, IWebProxy? system = null)
    {
        var capabilities = Capabilities.FromJson(json);
        return new NetworkRelay(
            new Router(ProxySettings.Of(capabilities), HostRules.Of(capabilities), system ?? new WebProxy()),
            _time
        );
    }
}
