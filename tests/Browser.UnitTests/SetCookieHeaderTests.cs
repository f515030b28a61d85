namespace UnitTests;

public sealed class SetCookieHeaderTests
{
    [Theory]
    [InlineData("a=b=c, d", "b=c, d www.shop.test /api ")]
    [InlineData(
        "a=1; domain=.SHOP.test; Path=/; max-age=60; Expires=Fri, 01 Jan 2100 00:00:00 GMT",
        "1 .shop.test / 1060"
    )]
    [InlineData("a=1; Expires=Mon, 01-Jan-2100 00:00:00 GMT; Path=relative", "1 www.shop.test /api 4102444800")]
    [InlineData("a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT", " www.shop.test /api 1")]
    [InlineData("a=1; Domain=other.test", null)]
    [InlineData("a=1; Domain=test", null)]
    [InlineData("a=1; Secure", null)]
    [InlineData("nameless", null)]
    public void A_header_is_read_as_a_browser_reads_it(string header, string? expected)
    {
        var cookie = SetCookieHeader.Read(
            header,
            new("http://www.shop.test/api/login"),
            DateTimeOffset.FromUnixTimeSeconds(1000)
        );

        (cookie is null ? null : $"{cookie.Value} {cookie.Domain} {cookie.Path} {cookie.Expires?.ToUnixTimeSeconds()}")
            .Should()
            .Be(expected);
    }
}
