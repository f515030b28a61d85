// begin-snippet: save-login
using Fluent.Browser;
using Fluent.Browser.NUnit;
using Fluent.Browser.Testing;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class LogInTests : BrowserTest
{
    [Test]
    public async Task StaysLoggedIn()
    {
        await Browser.NavigateAsync("/login");
        await Browser.Find(Selector.Label("Name")).SetValueAsync("ann");
        await Browser.Find(Selector.Label("Password")).SetValueAsync(new Secret("correct horse"));
        await Browser.Find("button=Log in").ClickAsync();
        await Expect(Browser).ToHaveUrlAsync("/home");
        await Browser.SaveStateAsync("ann.json");

        await using var later = await Browser.NewSessionAsync();
        await later.LoadStateAsync("ann.json");
        await later.NavigateAsync("/home");
        await Expect(later.Find("#user")).ToHaveTextAsync("ann");
    }

    protected override BrowserSettings Configure(BrowserSettings settings) =>
        settings with
        {
            Options = settings.Options with { BaseUrl = new Uri("http://localhost:5000") },
        };
}
// end-snippet
