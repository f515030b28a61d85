using System.Net;
using System.Text;
using Fluent.Browser.Drivers.Relay;
using static UnitTests.Fuzz;

namespace UnitTests.Relay;

/// <summary>Damages what browsers and proxies say to the relay. It is all in memory, so nothing is dialled.</summary>
public sealed class HandshakeFuzzTests
{
    private const int Cases = 3000;
    private static readonly Destination Shop = new("shop.test", 80);

    [Theory]
    [InlineData("050100 05010001 7f000001 0050", "127.0.0.1:80")]
    [InlineData("05020002 05010003 03612e62 01bb", "a.b:443")]
    [InlineData("050100 05010004 00000000000000000000000000000001 0050", "[::1]:80")]
    public void Any_request_gives_a_destination_or_is_refused(string good, string destination)
    {
        $"{Read(Bytes(good))}".Should().Be(destination);

        Mangled(Bytes(good))
            .Holds(
                bytes =>
                    AnswersOrRefuses<IOException>(
                        Convert.ToHexString(bytes),
                        () =>
                            // The name goes into a request to the user's proxy, where these would start another line.
                            Read(bytes).Host.Should().NotBeEmpty().And.NotContainAny("\r", "\n", "\0", " ")
                    ),
                Cases
            );

        static Destination Read(byte[] bytes) =>
            SocksServer.ReadRequestAsync(new OtherSide(bytes), default).GetAwaiter().GetResult();
    }

    [Theory]
    [InlineData(5, "0502 0100 05000001 00000000 0000")]
    [InlineData(4, "005a 0000 00000000")]
    public void Any_reply_of_a_proxy_opens_the_way_or_is_refused(int version, string good)
    {
        Open(Bytes(good));

        Mangled(Bytes(good))
            .Holds(bytes => AnswersOrRefuses<IOException>(Convert.ToHexString(bytes), () => Open(bytes)), Cases);

        void Open(byte[] bytes) =>
            (
                version == 5
                    ? SocksClient.OpenVersion5Async(new OtherSide(bytes), new("ann", "secret"), Shop, default)
                    : SocksClient.OpenVersion4Async(new OtherSide(bytes), Shop, default)
            )
                .GetAwaiter()
                .GetResult();
    }

    [Fact]
    public async Task A_password_that_SOCKS_cannot_carry_is_named()
    {
        var credential = new NetworkCredential("ann", new string('é', 128));

        var error = await Assert.ThrowsAsync<IOException>(() =>
            SocksClient.OpenVersion5Async(new OtherSide(Bytes("0502")), credential, Shop, default)
        );

        error.Message.Should().Contain("255 bytes");
    }

    [Fact]
    public void Any_bytes_for_an_HTTP_proxy_are_rewritten_alike_however_they_are_split() =>
        Texts("GET /", " HTTP/1.1", "\r\n", "\r\n\r\n", "\n\r\n", "\r\nContent-Length: ", "\r\nUpgrade:", "9")
            .Holds(
                text =>
                {
                    var bytes = Encoding.Latin1.GetBytes(text);
                    var split = new ProxyRequests(Shop, "");

                    bytes
                        .SelectMany(one => split.Rewrite([one]).ToArray())
                        .Should()
                        .Equal(new ProxyRequests(Shop, "").Rewrite(bytes).ToArray());
                },
                Cases
            );

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    /// <summary>Says these bytes, whatever it is told.</summary>
    private sealed class OtherSide(byte[] bytes) : MemoryStream(bytes)
    {
        public override ValueTask WriteAsync(
            ReadOnlyMemory<byte> buffer,
            CancellationToken cancellationToken = default
        ) => default;
    }
}
