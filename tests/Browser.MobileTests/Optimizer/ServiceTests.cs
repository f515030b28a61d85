namespace MobileTests.Optimizer;

public sealed class ServiceTests
{
    [Fact]
    public async Task A_run_that_lists_the_service_ends_with_a_report_that_names_its_tests()
    {
        await using var phone = await SimulatedApp.StartAsync(
            "<_Application><_Button name='Login' label='Log in'/></_Application>"
        );
        using var scratch = new Scratch();
        scratch.Write("browsersettings.json", """{ "services": ["Fluent.Browser.Mobile.SelectorOptimizerService"] }""");
        var settings = SettingsReader.Read(scratch.Folder, typeof(ServiceTests).Assembly) with
        {
            Capabilities = MobileCapabilities.Ios(),
            Options = new() { Server = phone.Driver.Address },
            Reporters = [],
            ResultsDir = scratch["results"],
        };

        var run = new TestRun("Shop", settings, new FrameworkTerms());
        foreach (var title in new[] { "Ann signs in", "Bob signs in" })
        {
            var test = new TestExecution(run, TestInfo.OfScenario("Accounts", null, null, title, []));
            var scope = await test.StartAttemptAsync(given => given);
            await scope.Test.Browser.Find("//*[@label='Log in']").TapAsync();
            await test.EndAttemptAsync(TestOutcome.Passed);
        }

        await run.CompleteAsync();

        run.Report.Errors.Should().BeEmpty();
        (await File.ReadAllTextAsync(Path.Combine(scratch["results"], "selectors.txt")))
            .Should()
            .ContainAll(
                "in 2 look-up(s)",
                "Write: Find(\"~Login\")",
                "Test: Accounts > Ann signs in",
                "Test: Accounts > Bob signs in",
                "ServiceTests.cs:"
            );
    }
}
