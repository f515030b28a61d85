// begin-snippet: debugging
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class CheckoutTests : BrowserTest
{
    [Test]
    public async Task ShowsTheTotal()
    {
        await Browser.NavigateAsync("cart");
        await Browser.Find("button=Pay").ClickAsync();

        await Expect(Browser.Find("#total")).ToHaveTextAsync("€30");
    }
}
// end-snippet
