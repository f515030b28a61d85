namespace ConformanceTests.Edges;

[NeedsOnlyAPage]
public sealed class OverwriteNameTests : Conformance
{
    [Theory]
    [InlineData("ToHaveTxet", "\"ToHaveText\"")]
    [InlineData("touch", "no command")]
    public void A_misspelt_name_is_refused(string name, string advice) =>
        Assert
            .Throws<UnsupportedCommandException>(() => Browser.OverwriteCommand(name, (call, next) => next(call)))
            .Message.Should()
            .Contain(advice);

    [Theory]
    [InlineData("tohavetext")]
    [InlineData("ToBeOverdueByAWeek")]
    public void A_matcher_of_ours_or_of_the_users_is_taken(string name)
    {
        using var overwrite = Browser.OverwriteCommand(name, (call, next) => next(call));
        overwrite.Should().NotBeNull();
    }
}
