using Fluent.Browser.MSTest;

namespace App;

[TestClass]
public sealed class ShopTests : BrowserTest
{
    [TestMethod]
    public Task Passes() => Browser.GetTitleAsync();

    [ClassCleanup]
    public static void Close() => throw new InvalidOperationException("Still locked.");
}
