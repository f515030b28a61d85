namespace Shop.Tests;

/// <summary>Shows each outcome in the reports. Run it with <c>SHOW_FAILURES=1</c>.</summary>
[TestClass]
public sealed class Outcomes : BrowserTest
{
    [TestMethod]
    public async Task Fails()
    {
        await Browser.NavigateAsync("shop");
        await Expect(Browser.Find("h1")).ToHaveTextAsync("Shop");
        await Browser.ExecuteAsync("fetch('stock').then(response => response.status)");
        throw new InvalidOperationException("Out of stock.");
    }

    [TestMethod]
    public Task PassesOnARetry() =>
        Expect(Browser.Find("body").WithTimeout(TimeSpan.Zero))
            .ToHaveTextAsync(CurrentTest.Attempt == 1 ? "Not yet" : "");

    [TestMethod]
    public void SkipsItself()
    {
        CurrentTest.Emit("attempt", CurrentTest.Attempt);
        Assert.Inconclusive("Closed today.");
    }

    [TestMethod]
    [Ignore("Ignored")]
    public Task IsIgnored() => Browser.NavigateAsync("shop");

    protected override BrowserSettings Configure(BrowserSettings settings) => settings with { Retries = 1 };

    [TestClass]
    public sealed class Impatient : BrowserTest
    {
        [TestMethod]
        public Task TimesOut() => Browser.WaitForeverAsync();

        protected override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                TestTimeout = TimeSpan.FromSeconds(1),
            };
    }
}
