// begin-snippet: blazor
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class CounterTests : BrowserTest
{
    [Test]
    public async Task CountsAClick()
    {
        await Browser.NavigateAsync("http://localhost:5000/counter");
        await Browser.Find("button=Click me").ClickAsync();
        await Expect(Browser.Find("[role=status]")).ToHaveTextAsync("Current count: 1");
    }
}

// end-snippet

internal abstract class RealApplicationsExamples : BrowserTest
{
    public async Task ReadinessRuleAsync()
    {
        // begin-snippet: readiness-rule
        using var rule = Browser.AddReadinessRule("hydrated", "element => !element.closest('astro-island[ssr]')");
        await Browser.Find("button=Subscribe").ClickAsync();
        // end-snippet
    }
}
