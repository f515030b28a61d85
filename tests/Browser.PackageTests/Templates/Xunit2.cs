using Fluent.Browser.Xunit2;

namespace App;

public sealed class ShopTests : BrowserTest
{
    [Fact]
    public Task Passes() => Checks.PassAsync(Browser);

    [Fact]
    public Task Fails() => Checks.FailAsync(CurrentTest);
}
