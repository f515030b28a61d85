using Fluent.Browser.MSTest;

namespace App;

[TestClass]
public sealed class ShopTests : BrowserTest
{
    [TestMethod]
    public Task Passes() => Checks.PassAsync(Browser);

    [TestMethod]
    public Task Fails() => Checks.FailAsync(CurrentTest);
}
