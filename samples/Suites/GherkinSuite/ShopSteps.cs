using System.Text.Json.Nodes;
using Fluent.Browser.Multiremote;

namespace Shop.Tests;

// begin-snippet: gherkin-steps
[Binding]
public sealed class ShopSteps(IBrowser browser)
{
    [Given("the shop is open")]
    public Task OpenAsync() => browser.NavigateAsync("shop");

    [When("I order a {word}")]
    public Task OrderAsync(string product) => browser.OrderAsync(product);

    [Then("there are {int} orders")]
    public Task CountOrdersAsync(int count) => Expect(browser.Find("#orders")).ToHaveTextAsync($"{count}");
}

// end-snippet

[Binding]
public sealed class CatalogSteps(IBrowser browser)
{
    [Then("the products are")]
    public async Task ListAsync(DataTable products)
    {
        foreach (var (index, row) in products.Rows.Index())
        {
            await Expect(browser.FindAll("#products li")[index]).ToHaveTextAsync($"{row["name"]} Order");
        }
    }

    [Given("the carrier answers")]
    public async Task MockCarrierAsync(string json) =>
        await browser.NavigateAsync($"shop?carrier={await browser.MockApiAsync(JsonNode.Parse(json)!)}");

    [Then("delivery takes {int} days")]
    public Task CheckDeliveryAsync(int days) => Expect(browser.Find("#delivery")).ToHaveTextAsync($"{days} days");
}

[Binding]
public sealed class UserSteps(IMultiBrowser users)
{
    [When("{word} orders a {word}")]
    public async Task OrderAsync(string user, string product)
    {
        await users[user].NavigateAsync("shop");
        await users[user].OrderAsync(product);
        await Expect(users[user].Find("#orders")).Not.ToHaveTextAsync("0");
    }

    [Then("{word} sees {int} order(s)")]
    public async Task CountOrdersAsync(string user, int count)
    {
        await users[user].NavigateAsync("shop");
        await Expect(users[user].Find("#orders")).ToHaveTextAsync($"{count}");
    }
}
