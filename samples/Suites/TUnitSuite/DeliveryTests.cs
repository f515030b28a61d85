namespace Shop.Tests;

public class DeliveryTests : BrowserTest
{
    [Test]
    public async Task AsksTheCarrier()
    {
        var carrier = await Browser.MockApiAsync(new { days = 3 });
        await Browser.NavigateAsync($"shop?carrier={carrier}");

        await Expect(Browser.Find("#delivery")).ToHaveTextAsync("3 days");
    }

    [InheritsTests]
    public sealed class OnAPhone : DeliveryTests
    {
        protected override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                Capabilities = settings.Capabilities?.WithDevice("iPhone 12 Pro"),
            };
    }
}
