using Fluent.Browser.TUnit;

namespace App;

public sealed class ShopTests : BrowserTest
{
    [Test]
    public Task Passes() => Checks.PassAsync(Browser);

    [Test]
    public Task Fails() => Checks.FailAsync(CurrentTest);
}
