namespace Snippets;

internal static class Readme
{
    public static async Task FirstTestAsync()
    {
        // begin-snippet: first-test
        await using var browser = await Remote.StartAsync();
        await browser.NavigateAsync("https://example.com/shop");

        var lamp = browser.FindAll(".product").WithText("Desk lamp")[0];
        await lamp.Find("button=Add to cart").ClickAsync();
        await Expect(browser.Find("#cart").Find(".count")).ToHaveTextAsync("1");
        // end-snippet
    }
}
