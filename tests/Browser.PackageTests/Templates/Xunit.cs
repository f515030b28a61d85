using Fluent.Browser.Xunit;

namespace App;

public sealed class ShopTests : BrowserTest
{
    [Fact]
    public async Task Passes()
    {
        // xUnit would ask for its token here, and warnings are errors.
        await Browser.GetTitleAsync();
        await Checks.PassAsync(Browser);
    }

    [Fact]
    public Task Fails() => Checks.FailAsync(CurrentTest);
}
