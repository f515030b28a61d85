using Microsoft.AspNetCore.Http;

namespace AppTests;

/// <summary>Libraries that do nothing without their workers.</summary>
public sealed class WorkerAppTests(BundledPages pages) : Story, IClassFixture<BundledPages>
{
    [Fact]
    public async Task Monaco_takes_keys_and_its_worker_checks_them()
    {
        await Users.NavigateAsync(pages.UrlOf("monaco"));
        await Users.Find(".view-lines").ClickAsync();

        await Users.TypeAsync("[1, 2,]");
        await Expect(Users.Find("output")).ToHaveTextAsync("Trailing comma");
        await Users.PressAsync("ArrowLeft");
        await Users.TypeAsync("3");

        await Expect(Users.Find("output")).ToHaveTextAsync("valid");
        await Expect(Users.Find(".view-lines")).ToHaveTextAsync("[1, 2,3]");
    }

    [Fact]
    public async Task PDF_js_draws_an_uploaded_document()
    {
        using var scratch = new Scratch();
        await Ann.NavigateAsync(pages.Site.Page("<p style='break-after: page'>Cover</p><p>Appendix</p>"));
        await Ann.SavePdfAsync(scratch["report.pdf"]);

        await Users.NavigateAsync(pages.UrlOf("pdf"));
        await Users.Find("input").UploadAsync([scratch["report.pdf"]]);

        await Expect(Users.Find("output")).ToHaveTextAsync("2 pages");
        await Expect(Users.Find(".textLayer")).ToHaveTextAsync("Appendix");
    }

    [Fact]
    public async Task Mock_Service_Worker_stays_in_charge_and_what_it_passes_on_can_be_mocked()
    {
        pages.Site.Route(http => http.Response.WriteAsync($"Team {http.Request.Headers["X-Team"]}"), "/api/team");
        await Users.NavigateAsync(pages.UrlOf("msw"));
        await Users.Find("button").WaitForExistAsync();
        await Users.EachAsync(
            async (name, user) =>
            {
                (await user.MockAsync("**/api/stock")).Respond(MockResponse.Text($"Stock of {name}"));
                await user.SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Team"] = "blue" });
            }
        );

        await Users.Find("button=user").ClickAsync();
        await Expect(Users.Find("output")).ToHaveTextAsync("Ann, from the worker");
        await Users.Find("button=team").ClickAsync();
        await Expect(Users.Find("output")).ToHaveTextAsync("Team blue");
        await Users.Find("button=stock").ClickAsync();
        await Expect(Ann.Find("output")).ToHaveTextAsync("Stock of ann");
        await Expect(Bob.Find("output")).ToHaveTextAsync("Stock of bob");
    }
}
