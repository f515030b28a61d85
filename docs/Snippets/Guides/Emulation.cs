// begin-snippet: emulation
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class InvoiceTests : BrowserTest
{
    [Test]
    public async Task PrintsASwissInvoice()
    {
        await Browser.EmulateAsync(new() { Locale = "de-CH", TimeZone = "Europe/Zurich" });
        await Browser.EmulateAsync(new() { Media = CssMedia.Print, ReducedMotion = true });
        await Browser.NavigateAsync("http://localhost:5000/invoices/1");

        await Expect(Browser.Find("#date")).ToHaveTextAsync("31.12.2030");
        await Expect(Browser.Find("nav")).Not.ToBeDisplayedAsync();
    }
}

// end-snippet

internal abstract class EmulationExamples : BrowserTest
{
    public async Task ClockAsync()
    {
        // begin-snippet: clock
        await using var clock = await Browser.InstallClockAsync(new DateTimeOffset(2030, 1, 1, 9, 0, 0, TimeSpan.Zero));
        await clock.ResumeAsync();
        await Browser.NavigateAsync("http://localhost:5000/home");

        await clock.PauseAsync();
        await clock.AdvanceAsync(TimeSpan.FromMinutes(30));
        await Expect(Browser.Find("#notice")).ToHaveTextAsync("You were logged out");
        // end-snippet
    }
}
