namespace MobileTests.Converter;

public sealed class ConverterTests
{
    private static readonly string Shop = Source(
        """
        <_Button name="Login" label="Log in"/>
        <_Button name="Help"/><_StaticText name="Help"/>
        <_StaticText label="a &quot;b&quot; \ c&#10;d"/><_StaticText label="other"/>
        <_Button name="Next" visible="false"/><_Button name="Next" visible="true"/>
        <_Table name="In`box">
          <_Cell><_Button name="Delete"/></_Cell>
          <_Cell><_Button name="Delete"/></_Cell>
          <_Cell name="Ann"><_Other><_Button name="Delete"/></_Other></_Cell>
        </_Table>
        """
    );

    [Theory]
    [InlineData("//_Button[@label='Log in']", "~Login")]
    [InlineData("/AppiumAUT/_Application/_Button[1]", "~Login")]
    [InlineData("/_Application/_Button[1]", "~Login")]
    [InlineData("//_Any[contains(@label, 'in|(..)') or @name='Login']", "~Login")]
    [InlineData("//_Application", "~Shop")]
    [InlineData("//_Button[@name='Help']", "-ios predicate string:type == \"_Button\" AND name == \"Help\"")]
    [InlineData(
        "//_StaticText[2]",
        """
            -ios predicate string:type == "_StaticText" AND label == "a \"b\" \\ c\nd"
            """
    )]
    [InlineData(
        "//*[@name='Next' and @visible='true']",
        "-ios predicate string:type == \"_Button\" AND name == \"Next\" AND visible == 1"
    )]
    [InlineData("(//*[@name='Next'])[2]", "-ios class chain:_Button[4]")]
    [InlineData("//_Cell[2]/_Button", "-ios class chain:**/_Table[`name == \"In``box\"`]/_Cell[2]/_Button")]
    [InlineData("//_Cell[3]//_Button", "-ios class chain:**/_Other/**/_Button[`name == \"Delete\"`]")]
    public void The_fastest_selector_that_finds_only_that_element_is_chosen(string xpath, string selector) =>
        IosSelectors
            .Convert(Spell(xpath), Shop)
            .Should()
            .BeEquivalentTo(
                new
                {
                    Selector = Spell(selector),
                    Warning = (string?)null,
                    Suggestion = (string?)null,
                }
            );

    [Theory]
    [InlineData("//_Button[@name='Help']/preceding-sibling::*", "the preceding-sibling axis")]
    [InlineData("//_Table/ancestor::*/_Button[1]", "the ancestor axis")]
    [InlineData("//_Table/../_Button[1]", "the parent axis")]
    [InlineData("//*[normalize-space(@label)='Log in']", "the function normalize-space()")]
    [InlineData("//_Switch | //*[@name='Login']", "a union")]
    public void A_feature_with_no_native_form_is_named_and_still_converted(string xpath, string feature)
    {
        var result = IosSelectors.Convert(Spell(xpath), Shop)!;
        result.Selector.Should().Be("~Login");
        result.Warning.Should().Contain(feature);
    }

    [Theory]
    [InlineData("//_Cell", "3 elements", "-ios class chain:**/_Cell")]
    [InlineData("//*[@name='Help']", "2 elements", "-ios class chain:**/*[`name == \"Help\"`]")]
    [InlineData(
        "//_Cell/_Button",
        "finds the first",
        "-ios class chain:**/_Table[`name == \"In``box\"`]/_Cell[1]/_Button"
    )]
    public void Several_matches_give_their_count_and_a_suggestion(string xpath, string warning, string suggestion)
    {
        var result = IosSelectors.Convert(Spell(xpath), Shop)!;
        (result.Selector, result.Suggestion).Should().Be((null, Spell(suggestion)));
        result.Warning.Should().Contain(warning);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData(" \n")]
    public void An_empty_XPath_gives_null(string? xpath) => IosSelectors.Convert(xpath, Shop).Should().BeNull();

    [Theory]
    [InlineData("//_Button[", "XPath is invalid")]
    [InlineData("//*[matches(@name, 'a')]", "XPath is invalid")]
    [InlineData("//a:b", "XPath is invalid")]
    [InlineData("//_Switch", "not found")]
    [InlineData("//@name", "other than elements")]
    [InlineData("count(//*)", "other than elements")]
    [InlineData("/AppiumAUT", "not an element of an iOS app")]
    public void An_XPath_that_gives_no_element_is_a_warning(string xpath, string warning) =>
        Warns(Spell(xpath), Shop, warning);

    [Fact]
    public void An_XPath_of_any_length_is_a_warning_at_worst()
    {
        Warns($"{new string('(', 50_000)}//a{new string(')', 50_000)}", Shop, "XPath is invalid");
        Warns(string.Join('|', Enumerable.Repeat("//a", 50_000)), Shop, "XPath is invalid");
    }

    [Theory]
    [InlineData(null, "page source is missing")]
    [InlineData("", "page source is missing")]
    [InlineData("<a>", "page source cannot be read")]
    [InlineData("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>", "has a DTD")]
    [InlineData("<hierarchy><android.widget.Button/></hierarchy>", "not an element of an iOS app")]
    public void A_bad_page_source_is_a_warning(string? source, string warning) => Warns("/*/*", source, warning);

    [Fact]
    public void A_page_source_past_the_limits_is_refused()
    {
        IosSelectors.Convert("//*[@name='deep']", Nested(509))!.Selector.Should().Be("~deep");
        Warns("//*[@name='deep']", Nested(510), "512 levels");
        Warns("//a", Nested(200_000), "512 levels");
        Warns("//a", $"<a>{new string(' ', 16_000_000)}</a>", "16000000 characters");

        static string Nested(int depth) =>
            Source(
                $"{string.Concat(Enumerable.Repeat("<a>", depth))}<_Button "
                    + $"name='deep'/>{string.Concat(Enumerable.Repeat("</a>", depth))}"
            );
    }

    [Fact]
    public async Task A_live_session_gives_its_own_page_source_or_a_warning()
    {
        await using var phone = await SimulatedApp.StartAsync("<_Application><_Button name='Go'/></_Application>");
        (await IosSelectors.ConvertAsync("//XCUIElementTypeButton", phone.App))!.Selector.Should().Be("~Go");
        (await IosSelectors.ConvertAsync("", phone.App)).Should().BeNull();

        phone.Driver.Reply("getPageSource", MockDriverReply.Error("unknown error", "the app crashed"));
        (await IosSelectors.ConvertAsync("//*", phone.App))!
            .Warning.Should()
            .ContainAll("page source is missing", "the app crashed");
    }

    private static string Spell(string text) => text.Replace("_", "XCUIElementType", StringComparison.Ordinal);

    private static string Source(string content) =>
        Spell($"<AppiumAUT><_Application name='Shop'>{content}</_Application></AppiumAUT>");

    private static void Warns(string xpath, string? source, string warning)
    {
        var result = IosSelectors.Convert(xpath, source)!;
        result.Selector.Should().BeNull();
        result.Warning.Should().Contain(warning);
    }
}
