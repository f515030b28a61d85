// begin-snippet: waits
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class ReportTests : BrowserTest
{
    [Test]
    public async Task BuildsAReport()
    {
        await Browser.NavigateAsync("http://localhost:5000/reports");

        // Waits up to 5 seconds for the button to be ready.
        await Browser.Find("button=Build").ClickAsync();

        // A slow step gets more time.
        await Browser.Find("=Open the report").WithTimeout(TimeSpan.FromSeconds(30)).ClickAsync();
        await Expect(Browser.Find("h1")).ToHaveTextAsync("Sales");
    }
}

// end-snippet

internal abstract class WaitingExamples : BrowserTest
{
    public async Task OwnWaitsAsync()
    {
        // begin-snippet: own-waits
        await Browser.Find(".spinner").WaitForDisplayedAsync(new() { Reverse = true });
        await Browser.WaitUntilAsync(
            () => Browser.ExecuteAsync<bool>("app.isSaved"),
            new() { Message = "it was not saved" }
        );
        // end-snippet
    }

    public async Task OverlayAsync()
    {
        // begin-snippet: overlay
        await using var handler = await Browser.WhenDisplayedAsync("#cookies", banner =>
            banner.Find("button=Accept").ClickAsync()
        );
        await Browser.Find("button=Buy").ClickAsync();
        // end-snippet
    }
}
