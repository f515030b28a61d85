namespace MobileTests.Optimizer;

public sealed class OptimizerTests : IAsyncLifetime
{
    private const string Login = "//*[@label='Log in']";

    private readonly SelectorOptimizer _optimizer = new();
    private SimulatedApp _phone = null!;
    private IDisposable _watching = null!;

    private IBrowser App => _phone.App;

    private SelectorFinding Finding => _optimizer.GetReport().Findings.Should().ContainSingle().Subject;

    public async ValueTask InitializeAsync()
    {
        _phone = await SimulatedApp.StartAsync(
            """
            <_Application>
              <_Button name="Login" label="Log in"/><_StaticText name="hunter2"/>
              <_Cell name="Ann"><_Button name="Delete"/></_Cell><_Cell name="Bob"><_Button name="Delete"/></_Cell>
            </_Application>
            """
        );
        _watching = _optimizer.Watch(App, "Signing in");
    }

    public ValueTask DisposeAsync() => _phone.DisposeAsync();

    [Fact]
    public async Task Each_look_up_is_counted_and_its_selector_is_checked_and_timed_once()
    {
        for (var i = 0; i < 3; i++)
        {
            await App.Find(Login).TapAsync();
        }

        await App.Find("~Login").TapAsync();
        _watching.Dispose();
        await App.Find(Login).TapAsync();

        Finding
            .Should()
            .BeEquivalentTo(
                new
                {
                    XPath = Login,
                    Lookups = 3,
                    Selector = "~Login",
                    Tests = new[] { "Signing in" },
                }
            );
        Finding.TotalTime.Should().BePositive();
        Finding.SelectorTime.Should().BePositive();
        Finding.CallSites.Should().ContainSingle().Which.Should().MatchRegex(@"OptimizerTests\.cs:\d+$");
        _phone.Sent("getPageSource").Should().HaveCount(1);
        _optimizer
            .GetReport()
            .ToString()
            .Should()
            .ContainAll(
                Login,
                "in 3 look-up(s)",
                "Write: Find(\"~Login\"), which took",
                "Test: Signing in",
                "OptimizerTests.cs:"
            );
    }

    [Fact]
    public async Task A_selector_that_gives_another_element_is_not_offered_and_the_test_keeps_its_own()
    {
        _phone.Driver.Reply(
            "findElements",
            MockDriverReply.Value(new[] { new Dictionary<string, string> { ["ELEMENT"] = "other" } })
        );
        await App.Find(Login).TapAsync();

        _phone.Tapped.Should().Equal(_phone["Login"]);
        (Finding.Selector, Finding.Replacement, Finding.Note)
            .Should()
            .Be((null, null, "On the device, ~Login did not give the same as the XPath."));
    }

    [Fact]
    public async Task A_check_that_fails_does_not_fail_the_test()
    {
        _phone.Driver.Reply("getPageSource", MockDriverReply.Error("unknown error", "too busy"));
        await App.Find(Login).TapAsync();

        _phone.Tapped.Should().HaveCount(1);
        Finding.Note.Should().ContainAll("could not be checked", "too busy");
    }

    [Fact]
    public async Task Lists_chains_and_ambiguous_XPaths_are_reported_by_their_cost()
    {
        await Expect(App.FindAll("//XCUIElementTypeCell")).ToHaveCountAsync(2);
        await App.Find("~Bob").Find("./XCUIElementTypeButton").TapAsync();
        await App.Find("//*[@name='Delete']").TapAsync();
        await App.Find("//XCUIElementTypeSwitch").IsExistingAsync();

        var findings = _optimizer.GetReport().Findings;
        findings.Should().BeInDescendingOrder(finding => finding.TotalTime);
        findings
            .Select(finding => finding.Replacement ?? finding.Note![..20])
            .Should()
            .BeEquivalentTo(
                "FindAll(\"-ios class chain:**/XCUIElementTypeCell\")",
                "Find(\"~Delete\")",
                "The XPath matches 2 ",
                "It never found an el"
            );
        _phone.Tapped.Select(button => button.Parent).Should().Equal(_phone["Bob"], _phone["Ann"]);
    }

    [Fact]
    public async Task A_secret_reaches_no_report()
    {
        await App.SetClipboardAsync(new Secret("hunter2"));
        await App.Find("//*[@name='hunter2']").IsExistingAsync();
        _optimizer.GetReport().ToString().Should().Contain("Write:").And.NotContain("hunter2");
    }
}
