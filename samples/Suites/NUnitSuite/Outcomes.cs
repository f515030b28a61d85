namespace Shop.Tests;

/// <summary>Shows each outcome in the reports. Run it with <c>SHOW_FAILURES=1</c>.</summary>
public sealed class Outcomes : BrowserTest
{
    [Test]
    public async Task Fails()
    {
        await Browser.NavigateAsync("shop");
        await Expect(Browser.Find("h1")).ToHaveTextAsync("Shop");
        await Browser.ExecuteAsync("fetch('stock').then(response => response.status)");
        throw new InvalidOperationException("Out of stock.");
    }

    [Test]
    public Task PassesOnARetry() =>
        Expect(Browser.Find("body").WithTimeout(TimeSpan.Zero))
            .ToHaveTextAsync(CurrentTest.Attempt == 1 ? "Not yet" : "");

    [Test]
    public void SkipsItself()
    {
        CurrentTest.Emit("attempt", CurrentTest.Attempt);
        Assert.Ignore("Closed today.");
    }

    [Test]
    [Ignore("Ignored")]
    public Task IsIgnored() => Browser.NavigateAsync("shop");

    protected override BrowserSettings Configure(BrowserSettings settings) => settings with { Retries = 1 };

    public sealed class Impatient : BrowserTest
    {
        [Test]
        public Task TimesOut() => Browser.WaitForeverAsync();

        protected override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                TestTimeout = TimeSpan.FromSeconds(1),
            };
    }
}
