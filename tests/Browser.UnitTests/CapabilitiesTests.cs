using Fluent.Browser.Drivers.Launching;

namespace UnitTests;

public sealed class CapabilitiesTests
{
    [Fact]
    public void A_change_gives_new_capabilities_and_leaves_the_old()
    {
        var original = Capabilities.Edge(headless: false);
        original.ToJson()["browserName"] = "changed";

        original
            .WithBinary("/b")
            .WithArguments("--x")
            .With("a:b", 1)
            .ToJson()
            .ToJsonString()
            .Should()
            .Be("""{"browserName":"MicrosoftEdge","ms:edgeOptions":{"binary":"/b","args":["--x"]},"a:b":1}""");
        original.ToJson().ToJsonString().Should().Be("""{"browserName":"MicrosoftEdge"}""");
    }

    [Theory]
    [InlineData("""{"browserName":"firefox"}""")]
    [InlineData("\uFEFF{ /* mine */ \"browserName\": \"firefox\", }")]
    [InlineData("""{"desiredCapabilities":{"browserName":"firefox"}}""")]
    [InlineData("""{"capabilities":{"alwaysMatch":{},"firstMatch":[{"browserName":"firefox"}]}}""")]
    public void JSON_is_read_as_people_copy_it(string json) =>
        Capabilities.FromJson(json).ToJson().ToJsonString().Should().Be("""{"browserName":"firefox"}""");

    [Theory]
    [InlineData("{", "not valid JSON")]
    [InlineData("""{"a":1,"a":2}""", "not valid JSON")]
    [InlineData("[]", "must be a JSON object")]
    [InlineData("""{"firstMatch":[{},{}]}""", "2 entries")]
    public void Bad_JSON_is_named(string json, string reason) =>
        Assert.Throws<ArgumentException>(() => Capabilities.FromJson(json)).Message.Should().Contain(reason);

    [Fact]
    public void An_unknown_device_suggests_the_nearest() =>
        Assert
            .Throws<ArgumentException>(() => Capabilities.Chrome().WithDevice("iphone 12pro"))
            .Message.Should()
            .Contain("\"iPhone 12 Pro\"");

    [Fact]
    public void Keys_are_not_shown()
    {
        $"{Capabilities.Chrome().With("cloud:key", "hunter2")}".Should().Be("chrome");
        $"{new RemoteOptions { Server = new Uri("https://ann:hunter2@grid.test/wd?key=hunter2") }}"
            .Should()
            .Be("Auto on https://grid.test/wd");
    }

    [Fact]
    public void The_users_switches_replace_ours_and_disabled_features_add_up()
    {
        var merged = ChromiumArguments.Merge(
            Capabilities.Chrome().WithArguments("window-size=1,2", "--disable-features=Mine"),
            isLocal: false
        );

        merged
            .Should()
            .ContainSingle(argument => argument.StartsWith("--window-size"))
            .Which.Should()
            .Be("--window-size=1,2");
        merged
            .Should()
            .ContainSingle(argument => argument.StartsWith("--disable-features"))
            .Which.Should()
            .Contain("Translate")
            .And.Contain("MacAppCodeSignClone")
            .And.EndWith(",Mine");
        merged.Should().NotContain("--no-sandbox");
    }
}
