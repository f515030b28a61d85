// begin-snippet: api-client
using System.Net.Http.Json;
using Fluent.Browser;
using Fluent.Browser.NUnit;
using Fluent.Browser.Testing;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class OrderApiTests : BrowserTest
{
    [Test]
    public async Task ListsAnOrder()
    {
        using var api = await Browser.CreateHttpClientAsync();
        (await api.PostAsJsonAsync("/api/login", new { Name = "ann" })).EnsureSuccessStatusCode();
        (await api.PostAsJsonAsync("/api/orders", new { Item = "Lamp" })).EnsureSuccessStatusCode();

        await Browser.NavigateAsync("/orders");
        await Expect(Browser.FindAll("tr.order")).ToHaveTextsAsync(["Lamp"]);
    }

    protected override BrowserSettings Configure(BrowserSettings settings) =>
        settings with
        {
            Options = settings.Options with { BaseUrl = new Uri("http://localhost:5000") },
        };
}

// end-snippet

internal abstract class ApiCallsExamples : BrowserTest
{
    public async Task ResponsesAsync()
    {
        // begin-snippet: responses
        Browser.On<RequestFailed>(failure => Console.WriteLine(failure));
        var response = await Browser.WaitForResponseAsync("**/api/totals", () =>
            Browser.Find("button=Load").ClickAsync()
        );
        var totals = await response.ReadJsonAsync<int[]>();
        // end-snippet
    }

    public async Task HarAsync()
    {
        // begin-snippet: har
        await using (await Browser.RecordHarAsync("shop.har", "**/api/**"))
        {
            await Browser.NavigateAsync("/orders");
            await Browser.Find("tr.order").WaitForExistAsync();
        }

        await Browser.MockFromHarAsync("shop.har", new() { Filter = "**/api/**" });
        // end-snippet
    }
}
