// begin-snippet: from-others
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class TodoTests : BrowserTest
{
    [Test]
    public async Task AddsATask()
    {
        await Browser.NavigateAsync("http://localhost:5000/todos");

        await Browser.Find(Selector.Label("New task")).SetValueAsync("Buy tea");
        await Browser.Find(Selector.Role("button", "Add")).ClickAsync();

        await Expect(Browser.Find("#tasks").FindAll("li")[^1]).ToHaveTextAsync("Buy tea");
    }
}
// end-snippet
