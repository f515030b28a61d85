namespace SuiteTests;

public sealed class SessionWarningTests : MockedRun
{
    private const string Ignored = "The capability fluent:options.mice is not applied*";

    private readonly Listener _listener = new();

    private protected override FrameworkTerms Framework => _listener;

    [Fact]
    public async Task A_warning_is_shown_once_for_passing_tests_and_with_every_failure()
    {
        var misspelt = Capabilities.FromJson("""{"browserName":"mock","fluent:options":{"mice":true}}""");
        Settings = Settings with { Capabilities = misspelt };

        await TestAsync("First", Pass);
        await TestAsync("Second", Pass);
        await TestAsync("Fails", Fail);

        _listener.Warnings.Should().ContainSingle().Which.Should().Match(Ignored);
        Printed.Should().Match($"*Out of stock.*Warning: {Ignored}");
    }

    [Fact]
    public async Task A_local_browser_that_was_chosen_by_name_gets_no_warning()
    {
        Settings = Settings with { Capabilities = Capabilities.Chrome(), Options = new() };

        var outcome = await TestAsync("Passes", test => test.Browser.GetTitleAsync());

        outcome.State.Should().Be(TestState.Passed);
        _listener.Warnings.Should().BeEmpty();
    }

    private sealed class Listener : FrameworkTerms
    {
        public List<string> Warnings { get; } = [];

        public override void Warn(string message) => Warnings.Add(message);
    }
}
