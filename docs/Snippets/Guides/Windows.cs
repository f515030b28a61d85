// begin-snippet: windows
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class SignInTests : BrowserTest
{
    [Test]
    public async Task SignsInThroughAPopUp()
    {
        await Browser.NavigateAsync("http://localhost:5000/login");

        var shop = await Browser.GetWindowHandleAsync();
        await Browser.Find("=Sign in with Example").ClickAsync();
        await Browser.SwitchWindowAsync("Example account");
        await Browser.Find("button=Allow").ClickAsync();
        await Browser.SwitchWindowAsync(shop);

        await Expect(Browser.Find("#user")).ToHaveTextAsync("ann");
    }
}

// end-snippet

internal abstract class WindowsExamples : BrowserTest
{
    public async Task FramesAsync()
    {
        // begin-snippet: frames
        var payment = Browser.Find("#payment").Frame();
        await payment.Find(Selector.Label("Card number")).SetValueAsync("4242");

        await Browser.SwitchFrameAsync(Browser.Find("#payment"));
        var origin = await Browser.ExecuteAsync<string>("location.origin");
        await Browser.SwitchFrameAsync(null);
        // end-snippet
    }

    public async Task EarlyNavigationAsync()
    {
        // begin-snippet: early-navigation
        await Browser.NavigateAsync("http://localhost:5000/feed", new() { WaitUntil = NavigationStage.Commit });
        await Expect(Browser.Find("#state")).ToHaveTextAsync("Loading");
        // end-snippet
    }
}
