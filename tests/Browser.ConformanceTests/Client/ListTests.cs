namespace ConformanceTests.Client;

[NeedsOnlyAPage]
public sealed class ListTests : Conformance
{
    private const string Rows =
        "<ul id=rows></ul><script>draw = names => rows.innerHTML = [...names].map(n => "
        + "`<li>${n}</li>`).join(''); draw('abcd')</script>";

    [Fact]
    public async Task A_list_indexes_filters_counts_and_enumerates()
    {
        await Show(Rows);
        var rows = Browser.FindAll("li");
        (await rows.GetTextsAsync()).Should().Equal("a", "b", "c", "d");
        (await rows[1].GetTextAsync()).Should().Be("b");
        (await rows[^1].GetTextAsync()).Should().Be("d");
        (await rows.WithText("c").CountAsync()).Should().Be(1);
        (
            await rows.Select(async (IElement row, CancellationToken token) => await row.GetTextAsync(token))
                .ToListAsync()
        )
            .Should()
            .Equal("a", "b", "c", "d");
        (await Browser.Find(".none").FindAll("li")).Should().BeEmpty();
    }

    [Fact]
    public async Task An_index_waits_for_a_late_row()
    {
        await Show(Rows);
        await Soon("draw('abcde')");
        (await Browser.FindAll("li")[^5].GetTextAsync()).Should().Be("a");
    }

    [Fact]
    public async Task A_missing_row_says_what_the_list_holds()
    {
        await Show(Rows);
        await Fails<ElementNotFoundException>(
            () => Browser.FindAll("li")[7].WithTimeout(Brief).GetTextAsync(),
            "[7]",
            "The list has 4: \"a\", \"b\", \"c\", \"d\""
        );
    }

    [Theory]
    [InlineData("abcd", 1, "dcba", "b")]
    [InlineData("abcd", 1, "xxxxb", "b")]
    [InlineData("abcd", 1, "aBcd", "B")]
    [InlineData("abcd", 1, "acd", null)]
    [InlineData("abcd", 1, "acde", null)]
    [InlineData("abcd", 1, "abbcd", null)]
    [InlineData("aab", 0, "ab", null)]
    [InlineData("aab", 1, "aab", "a")]
    public async Task A_row_is_found_again_and_never_becomes_another(
        string before,
        int index,
        string after,
        string? expected
    )
    {
        await Show(Rows);
        await Browser.ExecuteAsync("names => draw(names)", [before]);
        var row = (await Browser.FindAll("li"))[index];
        await Browser.ExecuteAsync("names => draw(names)", [after]);

        (await row.IsExistingAsync() ? await row.GetTextAsync() : null).Should().Be(expected);
    }
}
