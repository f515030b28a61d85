namespace Shop.Tests;

public sealed class OrderTests : BrowserTest
{
    [Theory]
    [InlineData("Lamp")]
    [InlineData("Desk")]
    public async Task Orders(string product)
    {
        await Browser.OrderAsync(product);

        await Expect(Browser.Find("#orders")).ToHaveTextAsync("1");
        Assert.Equal([product], CurrentTest.Database().Query("SELECT product FROM orders"));
    }

    [Fact]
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
