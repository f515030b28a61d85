using Fluent.Browser.Reqnroll;
using Reqnroll;

[Binding]
public sealed class FlakySteps : BrowserTest
{
    [Then("Flaky")]
    public void FailOnce() => Assert.That(CurrentTest.Attempt, Is.EqualTo(2));
}

/// <summary>Reqnroll's package for NUnit writes such a fixture, but not beside a later generator.</summary>
[SetUpFixture]
public sealed class RunHooks
{
    [OneTimeSetUp]
    public Task StartAsync() => TestRunnerManager.OnTestRunStartAsync(GetType().Assembly);

    [OneTimeTearDown]
    public Task EndAsync() => TestRunnerManager.OnTestRunEndAsync(GetType().Assembly);
}
