using Fluent.Browser.NUnit;

namespace App;

public sealed class ShopTests : BrowserTest
{
    [Test]
    public Task Passes() => Checks.PassAsync(Browser);

    [Test]
    public Task Fails() => Checks.FailAsync(CurrentTest);
}

[Explicit]
public sealed class ManualTests : BrowserTest
{
    [Test]
    public Task RunsOnRequest() => Checks.FailAsync(CurrentTest);
}
