using CsCheck;

namespace UnitTests;

public sealed class SelectorParserTests
{
    [Theory]
    [InlineData("a[href*='=']:not([b=c])", "css")]
    [InlineData(@"#a\=b", "css")]
    [InlineData(".item", "css")]
    [InlineData("* > a", "css")]
    [InlineData("./a[@b='c']", "xpath")]
    [InlineData("..", "xpath")]
    [InlineData("*=a", "text")]
    [InlineData("aria/a=b", "name")]
    public void Each_form_is_told_apart(string selector, string kind) =>
        PageRequests.NameOf(SelectorParser.Parse(selector).Kind).Should().Be(kind);

    [Fact]
    public void Whatever_follows_the_equals_sign_is_text() =>
        Gen.String[Gen.Char["ab=*[]()'\"\\/ <>"], 0, 12]
            .Holds(text =>
            {
                var link = SelectorParser.Parse($"p[a='=']*={text}");
                (link.Css, link.Value, link.Partial).Should().Be(("p[a='=']", text, true));
            });
}
