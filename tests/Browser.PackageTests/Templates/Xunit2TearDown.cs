using Fluent.Browser.Xunit2;

namespace App;

public sealed class ShopTests : BrowserTest, IClassFixture<ShopTests.Shop>
{
    [Fact]
    public Task Passes() => Browser.GetTitleAsync();

    public sealed class Shop : IDisposable
    {
        public void Dispose() => throw new InvalidOperationException("Still locked.");
    }
}
