using Fluent.Browser.NUnit;

namespace App;

public sealed class ShopTests : BrowserTest
{
    [Test]
    public Task Passes() => Browser.GetTitleAsync();

    [OneTimeTearDown]
    public static void Close() => throw new InvalidOperationException("Still locked.");
}
