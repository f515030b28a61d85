// begin-snippet: first-command
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class SearchTests : BrowserTest
{
    [Test]
    public async Task FindsALamp()
    {
        using var search = Browser.AddCommand("search", async (IBrowser browser, string words) =>
        {
            await browser.Find("#search").SetValueAsync(words);
            await browser.Find("#search").PressAsync("Enter");
        });

        await Browser.NavigateAsync("http://localhost:5000/shop");
        await Browser.CallAsync("search", "lamp");

        await Expect(Browser.FindAll(".product")).ToHaveCountAsync(1);
    }
}

// end-snippet

internal abstract class ExtendingExamples : BrowserTest
{
    public async Task HooksAsync()
    {
        // begin-snippet: hooks
        using var timing = Browser.AfterCommand(
            (call, outcome) => Console.Out.WriteLineAsync($"{call} took {outcome.Duration}")
        );
        Browser.On<PageError>(error => Console.WriteLine(error.Message));
        Browser.On<DialogOpened>(dialog => dialog.AcceptAsync());
        var download = await Browser.WaitForEventAsync<DownloadFinished>(() => Browser.Find("=Export").ClickAsync());
        // end-snippet
    }
}
