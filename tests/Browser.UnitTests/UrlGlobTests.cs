using CsCheck;

namespace UnitTests;

public sealed class UrlGlobTests
{
    [Theory]
    [InlineData("**/api/*", "http://a/api/users", true)]
    [InlineData("**/api/*", "http://a/api/users/1", false)]
    [InlineData("**/api/**", "http://a/api/users/1?x", true)]
    [InlineData("**/a?b", "http://a/axb", false)]
    [InlineData("/api/{a,b}.js", "https://host:1/api/b.js", true)]
    [InlineData("/api", "https://host/v2/api", false)]
    [InlineData("**/é x", "http://a/%C3%A9%20x", true)]
    [InlineData(@"**/\{a\}", "http://a/{a}", true)]
    public void A_glob_matches_the_whole_URL(string glob, string url, bool matches) =>
        UrlGlob.ToRegex(glob).IsMatch(url).Should().Be(matches);

    [Fact]
    public void Any_glob_compiles_or_is_refused_for_its_braces() =>
        Gen.String[Gen.Char[@"a*{},\?/([$é"], 1, 12]
            .Holds(glob =>
                (Record.Exception(() => UrlGlob.ToRegex(glob))?.Message ?? "braces").Should().Contain("braces")
            );

    [Fact]
    public void A_downloads_name_never_leaves_its_folder() =>
        Gen.String[Gen.Char["./\\:a \0é"], 0, 300]
            .Holds(suggested =>
            {
                var name = DownloadStore.SafeName(suggested);
                Path.GetDirectoryName(Path.GetFullPath(name, "/downloads")).Should().Be(Path.GetFullPath("/downloads"));
                System.Text.Encoding.UTF8.GetByteCount(name).Should().BeInRange(1, 240);
            });
}
