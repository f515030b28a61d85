// begin-snippet: chains
using System.Text.RegularExpressions;
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class OrderListTests : BrowserTest
{
    [Test]
    public async Task CancelsAnOrder()
    {
        await Browser.NavigateAsync("http://localhost:5000/orders");

        var row = Browser.Find("#orders").FindAll("tr").WithText("Desk lamp")[0];
        await row.Find(Selector.Role("button", "Cancel")).ClickAsync();

        await Expect(row.Find(".status")).ToHaveTextAsync("Cancelled");
    }
}

// end-snippet

internal abstract class SelectorsExamples : BrowserTest
{
    public async Task FiltersAsync()
    {
        // begin-snippet: filters
        var overdue = Browser.FindAll("tr").Displayed().Having(".overdue").WithoutText("Archived");
        await overdue[0].Find(Selector.Role("button", new Regex("^Remind"))).ClickAsync();
        await Browser.Find(Selector.Role("link", "Cart").Partial()).ClickAsync();
        var ticked = await Browser.FindAll(Selector.Role("checkbox").InState(new() { Checked = true })).CountAsync();
        await Browser.Find(Selector.AnyOf(".results", Selector.AltText("No match"))).WaitForExistAsync();
        // end-snippet
    }

    public async Task StrategyAsync()
    {
        // begin-snippet: strategy
        Browser.AddSelectorStrategy("column", "(scope, n) => scope.querySelectorAll(`td:nth-child(${n})`)");
        var prices = await Browser.Find("table").FindAll(Selector.Custom("column", "3")).GetTextsAsync();
        // end-snippet
    }
}
