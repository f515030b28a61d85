namespace Shop.Tests;

[Binding]
public sealed class OutcomeSteps : BrowserTest
{
    private int _calls;

    [BeforeScenario("unprepared")]
    public static void Prepare() => throw new InvalidOperationException("Out of stock.");

    [When("a step fails")]
    public static void Fail() => throw new InvalidOperationException("Out of stock.");

    [When("a step skips")]
    public static void Skip() => Assert.Skip("Closed today.");

    [StepDefinition("a step passes")]
    public void Pass() => CurrentTest.Emit("attempt", CurrentTest.Attempt);

    [When("a step fails in the first session")]
    public void FailAtFirst() => Assert.Equal(2, CurrentTest.Attempt);

    [When("a step fails once")]
    [RetryStep(1)]
    public void FailOnce() => Assert.Equal(2, ++_calls);

    [When("a step waits for ever")]
    public Task WaitAsync() => Browser.WaitForeverAsync();
}
