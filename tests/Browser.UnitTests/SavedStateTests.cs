using System.Text;
using System.Text.Json.Nodes;
using TestKit;

namespace UnitTests;

public sealed class SavedStateTests
{
    private static readonly string Version1 = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Formats", "state-1.json")
    );

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task A_version_1_file_opens_whole_as_an_editor_saves_it(string encoding)
    {
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(
            scratch["state.json"],
            $"// Ann\n{Version1}".ReplaceLineEndings("\r\n"),
            Encoding.GetEncoding(encoding)
        );
        var state = await SavedState.ReadAsync(scratch["state.json"], CancellationToken.None);

        state
            .Cookies.Should()
            .Equal(
                new SavedState.Cookie(
                    "session",
                    "abc",
                    ".example.com",
                    "/app",
                    new DateTimeOffset(2030, 1, 2, 3, 4, 5, TimeSpan.Zero),
                    true,
                    true,
                    CookieSameSite.Lax
                )
            );
        state
            .Origins.Should()
            .BeEquivalentTo([
                new SavedState.Site("https://example.com", new Dictionary<string, string> { ["UserName"] = "Zoë" }),
            ]);
    }

    [Fact]
    public async Task A_version_2_file_is_written_again_as_it_was()
    {
        using var scratch = new Scratch();
        var original = Path.Combine(AppContext.BaseDirectory, "Formats", "state-2.json");

        var state = await SavedState.ReadAsync(original, CancellationToken.None);
        await state.WriteAsync(scratch["copy.json"], CancellationToken.None);

        var copy = JsonNode.Parse(await File.ReadAllTextAsync(scratch["copy.json"]));
        JsonNode.DeepEquals(copy, JsonNode.Parse(await File.ReadAllTextAsync(original))).Should().BeTrue();
    }

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 3", "format version 3")]
    [InlineData("\"formatVersion\": 1,", "", "no valid formatVersion")]
    [InlineData("\"abc\"", "null", "$.cookies[0]")]
    [InlineData("\"Lax\"", "\"Loose\"", "$.cookies[0]")]
    [InlineData("\"Zoë\"", "null", "null")]
    [InlineData("https://example.com", "file:///etc", "not an origin")]
    [InlineData("]\n}", "", "damaged")]
    public async Task A_damaged_file_is_named_with_its_fault(string part, string replacement, string fault)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("state.json", Version1.Replace(part, replacement, StringComparison.Ordinal));

        (await Assert.ThrowsAsync<InvalidDataException>(() => SavedState.ReadAsync(path, CancellationToken.None)))
            .Message.Should()
            .Contain(path)
            .And.Contain(fault);
    }

    [Theory]
    [InlineData("state-2.json")]
    [InlineData("state-playwright.json")]
    public async Task A_mangled_file_is_read_or_refused(string name)
    {
        using var scratch = new Scratch();
        var kept = Path.Combine(AppContext.BaseDirectory, "Formats", name);
        (await SavedState.ReadAsync(kept, CancellationToken.None)).Cookies.Should().NotBeEmpty();

        foreach (var json in Fuzz.Mangled(await File.ReadAllTextAsync(kept)))
        {
            var path = scratch.Write("state.json", json);
            Fuzz.AnswersOrRefuses<InvalidDataException>(json, () =>
                SavedState.ReadAsync(path, CancellationToken.None).GetAwaiter().GetResult()
            );
        }
    }
}
