using System.Text.Json;
using Fluent.Browser.Drivers.Launching;

namespace UnitTests;

public sealed class FirefoxLaunchTests
{
    [Fact]
    public void The_users_preferences_come_last_and_stay_on_their_lines()
    {
        var written = FirefoxPreferences.Write(
            JsonElement.Parse("""{ "browser.startup.page": 3, "a\"b": "c\\\n\té" }""")
        );
        written
            .Should()
            .EndWith(
                "user_pref(\"browser.startup.page\", 3);\nuser_pref(\"a\\u0022b\", \"c\\u005c\\u000a\\u0009é\");\n"
            );
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("4294967296")]
    [InlineData("[]")]
    [InlineData("null")]
    public void A_value_that_no_preference_can_have_is_named(string value) =>
        Assert
            .Throws<SessionStartException>(() =>
                FirefoxPreferences.Write(JsonElement.Parse($$"""{ "odd.one": {{value}} }"""))
            )
            .Message.Should()
            .Contain("\"odd.one\"");

    [Theory]
    [InlineData("-headless", "-profile", "a=b")]
    [InlineData("--profile=a=b", "-headless")]
    public void A_profile_argument_is_taken_in_either_form(params string[] given)
    {
        var arguments = given.ToList();
        FirefoxProfile.TakeNamed(arguments).Should().Be("a=b");
        arguments.Should().Equal("-headless");
    }

    [Fact]
    public void A_profile_argument_needs_a_folder() =>
        Assert.Throws<SessionStartException>(() => FirefoxProfile.TakeNamed(["-profile"]));
}
