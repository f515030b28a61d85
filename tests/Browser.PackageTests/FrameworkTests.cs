using System.Text.Json.Nodes;

namespace PackageTests;

/// <summary>One package in a new project, at the oldest and the newest version of each framework.</summary>
public sealed class FrameworkTests
{
    private const string TestSdk = "Microsoft.NET.Test.Sdk@18.12.0";
    private const string XunitRunner = $"xunit.runner.visualstudio@4.0.1 {TestSdk}";

    // The SDK has no template for these, so they start from its nearest.
    private const string ToXunit3 = "-xunit OutputType=Exe";

    [Theory]
    [InlineData("mstest", "MSTest", "")]
    [InlineData("mstest", "MSTest", "MSTest@4.0.1")]
    [InlineData("mstest", "MSTest", "MSTest@4.5.3")]
    [InlineData("nunit", "NUnit", "")]
    [InlineData("nunit", "NUnit", "NUnit@4.0.1 NUnit3TestAdapter@4.5.0")]
    [InlineData("nunit", "NUnit", $"NUnit@5.0.0 NUnit3TestAdapter@6.3.1 NUnit.Analyzers@4.15.0 {TestSdk}")]
    [InlineData("xunit", "Xunit2", "")]
    [InlineData("xunit", "Xunit2", "xunit@2.9.0 xunit.runner.visualstudio@2.8.2")]
    [InlineData("xunit", "Xunit", $"{ToXunit3} xunit.v3@3.2.0")]
    [InlineData("xunit", "Xunit", $"{ToXunit3} xunit.v3.mtp-off@4.0.3 {XunitRunner}")]
    [InlineData("xunit", "Reqnroll", "Reqnroll.xUnit@3.2.1")]
    public Task Under_VSTest(string template, string adapter, string changes) =>
        RunBothTestsAsync(template, adapter, changes, onTestingPlatform: false);

    [Theory]
    [InlineData("mstest", "MSTest", "EnableMSTestRunner=true OutputType=Exe")]
    [InlineData("nunit", "NUnit", "NUnit3TestAdapter@6.3.1 EnableNUnitRunner=true OutputType=Exe")]
    [InlineData("xunit", "Xunit", $"{ToXunit3} xunit.v3@3.2.2")]
    [InlineData("xunit", "Xunit", $"{ToXunit3} xunit.v3@4.0.3 {XunitRunner}")]
    [InlineData("xunit", "Reqnroll", $"{ToXunit3} xunit.v3@3.2.2 Reqnroll.xunit.v3@3.3.4")]
    [InlineData("classlib", "TUnit", "TUnit@1.56.0 OutputType=Exe")]
    [InlineData("classlib", "TUnit", "TUnit@1.87.0 OutputType=Exe")]
    public Task Under_the_testing_platform(string template, string adapter, string changes) =>
        RunBothTestsAsync(template, adapter, changes, onTestingPlatform: true);

    [Theory]
    [InlineData("nunit", "NUnit", "NUnit@4.3.2")]
    [InlineData("mstest", "MSTest", "MSTest@4.5.3")]
    [InlineData("xunit", "Xunit2", "xunit@2.9.3")]
    public async Task A_failed_tear_down_of_a_class_is_in_the_reports(string template, string adapter, string changes)
    {
        using var project = await NewProject.FromAsync(template);
        project.Edit(changes);
        await project.AddAsync($"Fluent.Browser.{adapter}");
        project.Copy($"{adapter}TearDown.cs");

        var (_, output) = await project.RunAsync("test");

        var report = project["bin/Debug/net10.0/browser-results/report.html"];
        File.Exists(report).Should().BeTrue(output);
        (await File.ReadAllTextAsync(report)).Should().Contain("The tear-down of App.ShopTests");
    }

    [Fact]
    public async Task A_scenario_on_NUnit_passes_on_a_retry_after_a_failed_assertion()
    {
        using var project = await NewProject.FromAsync("nunit");
        project.Edit("Reqnroll.NUnit@3.0.0 Reqnroll@3.3.4 Reqnroll.Tools.MsBuild.Generation@3.3.4");
        await project.AddAsync("Fluent.Browser.Reqnroll");
        project.Copy("Checks.cs");
        project.Copy("browsersettings.json");
        project.Copy("ReqnrollOnNUnit.cs");
        project.Write("Shop.feature", "Feature: Shop\n  Scenario: One\n    Then Flaky\n");

        var output = await project.SucceedAsync("test");

        output.Should().MatchRegex("Failed: +0, Passed: +1,");
        var report = await File.ReadAllTextAsync(project["bin/Debug/net10.0/browser-results/report.json"]);
        TestsIn(report).Should().Equal("Flaky pass 2");
    }

    private static async Task RunBothTestsAsync(string template, string adapter, string changes, bool onTestingPlatform)
    {
        using var project = await NewProject.FromAsync(template);
        project.Edit($"{changes} TreatWarningsAsErrors=true");
        if (onTestingPlatform)
        {
            project.UseTestingPlatform();
        }

        await project.AddAsync($"Fluent.Browser.{adapter}");
        project.Copy("Checks.cs");
        project.Copy("browsersettings.json");
        project.Copy($"{adapter}.cs");
        if (adapter == "Reqnroll")
        {
            project.Copy("Shop.feature");
        }

        var (exitCode, output) = await project.RunAsync("test");

        exitCode.Should().NotBe(0, output);
        output.Should().MatchRegex(onTestingPlatform ? @"failed: 1\s+succeeded: 1\s" : "Failed: +1, Passed: +1,");
        output.Should().Contain("warning FB1001");
        output.Should().MatchRegex(@"Expected Find\(""h1""\) to have[\s\S]*The note of attempt 2\.");
        var results = project["bin/Debug/net10.0/browser-results"];
        Directory
            .GetFiles(results)
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo("report.json", "junit.xml", "report.html");
        var report = await File.ReadAllTextAsync(Path.Combine(results, "report.json"));
        TestsIn(report).Should().BeEquivalentTo("Passes pass 1", "Fails fail 2");
        (await File.ReadAllTextAsync(Path.Combine(results, "junit.xml"))).Should().Contain("so an await is missing");
    }

    private static IEnumerable<string> TestsIn(string report) =>
        from worker in JsonNode.Parse(report)!.AsArray()
        from suite in worker["suites"]!.AsArray()
        from test in suite["tests"]!.AsObject().Select(entry => entry.Value)
        select $"{test["title"]!.ToString().Split(' ')[^1]} {test["state"]} {test["attempts"]?.AsArray().Count ?? 1}";
}
