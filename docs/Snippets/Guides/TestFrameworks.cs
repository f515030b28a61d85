// begin-snippet: first-suite
using Fluent.Browser;
using Fluent.Browser.NUnit;
using Fluent.Browser.Testing;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public class OrderTests : BrowserTest
{
    [Test]
    public async Task OrdersAProduct()
    {
        await Browser.FindAll("#products li").WithText("Lamp")[0].Find("button").ClickAsync();

        await Expect(Browser.Find("#orders")).ToHaveTextAsync("1");
    }

    protected override Task BeforeEachAsync(CancellationToken cancellationToken) =>
        Browser.NavigateAsync("http://localhost:5000/shop", cancellationToken);
}

// end-snippet

// begin-snippet: class-settings
public sealed class OrderTestsInFirefox : OrderTests
{
    protected override BrowserSettings Configure(BrowserSettings settings) =>
        settings with
        {
            Capabilities = Capabilities.Firefox(),
            Retries = 1,
        };
}
// end-snippet
