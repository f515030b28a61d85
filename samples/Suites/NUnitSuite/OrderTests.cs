namespace Shop.Tests;

public sealed class OrderTests : BrowserTest
{
    [TestCase("Lamp")]
    [TestCase("Desk")]
    public async Task Orders(string product)
    {
        await Browser.OrderAsync(product);

        await Expect(Browser.Find("#orders")).ToHaveTextAsync("1");
        Assert.That(CurrentTest.Database().Query("SELECT product FROM orders").Single(), Is.EqualTo(product));
    }

    [Test]
    public async Task ShowsOneUsersOrderToAnother()
    {
        var users = await StartUsersAsync("ann", "bob");
        await users["ann"].NavigateAsync("shop");
        await users["ann"].OrderAsync("Lamp");
        await Expect(users["ann"].Find("#orders")).ToHaveTextAsync("1");

        await users["bob"].NavigateAsync("shop");
        await Expect(users["bob"].Find("#orders")).ToHaveTextAsync("1");
    }

    [SetUp]
    public Task BeforeEachAsync() => Browser.NavigateAsync("shop");
}
