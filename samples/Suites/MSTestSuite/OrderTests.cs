namespace Shop.Tests;

[TestClass]
public sealed class OrderTests : BrowserTest
{
    [TestMethod]
    [DataRow("Lamp")]
    [DataRow("Desk")]
    public async Task Orders(string product)
    {
        await Browser.OrderAsync(product);

        await Expect(Browser.Find("#orders")).ToHaveTextAsync("1");
        Assert.AreEqual(product, CurrentTest.Database().Query("SELECT product FROM orders").Single());
    }

    [TestMethod]
    public async Task ShowsOneUsersOrderToAnother()
    {
        var users = await StartUsersAsync("ann", "bob");
        await users["ann"].NavigateAsync("shop");
        await users["ann"].OrderAsync("Lamp");
        await Expect(users["ann"].Find("#orders")).ToHaveTextAsync("1");

        await users["bob"].NavigateAsync("shop");
        await Expect(users["bob"].Find("#orders")).ToHaveTextAsync("1");
    }

    protected override Task BeforeEachAsync(CancellationToken cancellationToken) =>
        Browser.NavigateAsync("shop", cancellationToken);
}
