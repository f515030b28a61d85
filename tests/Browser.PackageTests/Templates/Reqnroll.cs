using Fluent.Browser.Reqnroll;
using Reqnroll;

namespace App;

[Binding]
public sealed class ShopSteps : BrowserTest
{
    [Then("Passes")]
    public Task PassAsync() => Checks.PassAsync(Browser);

    [Then("Fails")]
    public Task FailAsync() => Checks.FailAsync(CurrentTest);
}
