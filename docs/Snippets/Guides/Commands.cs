// begin-snippet: input
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class ProductFormTests : BrowserTest
{
    [Test]
    public async Task AddsAProduct()
    {
        await Browser.NavigateAsync("http://localhost:5000/products/new");

        await Browser.Find("#title").SetValueAsync("Lamp");
        await Browser.Find("#room").SelectByTextAsync("Study");
        await Browser.Find("#in-stock").CheckAsync();
        await Browser.Find("#tags").TypeAsync("brass");
        await Browser.Find("#tags").PressAsync("Enter");
        await Browser.Find("button=Save").ClickAsync();

        await Expect(Browser.Find("#notice")).ToHaveTextAsync("Saved");
    }
}

// end-snippet

internal abstract class CommandsExamples : BrowserTest
{
    public async Task FilesAsync()
    {
        // begin-snippet: files
        await Browser.Find("input[type=file]").UploadAsync(["photo.png"]);
        await Browser.Find("input[type=file]").UploadFromMemoryAsync([new("prices.csv", "tea,3")]);
        await Browser.Find("input[webkitdirectory]").UploadFolderAsync("photos");
        await Browser.Find("button=Attach").ChooseFilesAsync(["photo.png"]);
        await Browser.Find(".drop-zone").DropFilesAsync(["photo.png"]);
        // end-snippet
    }

    public async Task SecretAsync()
    {
        // begin-snippet: secret
        var password = new Secret(Environment.GetEnvironmentVariable("SHOP_PASSWORD")!);
        await Browser.Find("#password").SetValueAsync(password);
        // end-snippet
    }

    public async Task ExposeAsync()
    {
        // begin-snippet: expose
        var prices = new Dictionary<string, decimal> { ["tea"] = 3.5m };
        await using var exposed = await Browser.ExposeFunctionAsync("priceOf", (string item) => prices[item]);
        var total = await Browser.ExecuteAsync<decimal>("async count => count * await priceOf('tea')", [2]);
        // end-snippet
    }

    public async Task DialogsAsync()
    {
        // begin-snippet: dialogs
        Browser.On<DialogOpened>(dialog => dialog.AcceptAsync());
        var download = await Browser.WaitForEventAsync<DownloadFinished>(() => Browser.Find("=Export").ClickAsync());
        // end-snippet
    }
}
