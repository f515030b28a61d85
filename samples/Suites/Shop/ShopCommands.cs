namespace Shop;

/// <summary>What the four suites do in the shop.</summary>
public static class ShopCommands
{
    public static Task<string> MockApiAsync(this IBrowser browser, object answer) =>
        browser.CallAsync<string>("mockApi", answer);

    public static Task OrderAsync(this IBrowser browser, string product) =>
        browser.FindAll("#products li").WithText(product)[0].Find("button").ClickAsync();

    public static Task WaitForeverAsync(this IBrowser browser) =>
        browser.Find("#never").WithTimeout(Timeout.InfiniteTimeSpan).WaitForExistAsync();
}
