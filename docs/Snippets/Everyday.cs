using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Fluent.Browser.Axe;

namespace Snippets;

internal static class Everyday
{
    public static async Task FiltersAsync(IBrowser browser)
    {
        // begin-snippet: filters
        var overdue = browser.FindAll("tr").Displayed().Having(".overdue").WithoutText("Archived");
        await overdue[0].Find(Selector.Role("button", new Regex("^Remind"))).ClickAsync();
        await browser.Find(Selector.Role("link", "Cart").Partial()).ClickAsync();
        var ticked = await browser.FindAll(Selector.Role("checkbox").InState(new() { Checked = true })).CountAsync();
        await browser.Find(Selector.AnyOf(".results", Selector.AltText("No match"))).WaitForExistAsync();
        // end-snippet
    }

    public static async Task InputAsync(IBrowser browser)
    {
        // begin-snippet: input
        await browser.Find("#title").SetValueAsync("Lamp");
        await browser.Find("#title").PressAsync("ControlOrMeta+A");
        await browser.Find("#toppings").DeselectByTextAsync("Olives");
        await browser.Find("#orders").ScrollToRowAsync("td=Order 731");
        // end-snippet
    }

    public static async Task FilesAsync(IBrowser browser)
    {
        // begin-snippet: files
        await browser.Find("input[type=file]").UploadAsync(["photo.png"]);
        await browser.Find("input[type=file]").UploadFromMemoryAsync([new("prices.csv", "tea,3")]);
        await browser.Find("input[webkitdirectory]").UploadFolderAsync("photos");
        await browser.Find("button=Attach").ChooseFilesAsync(["photo.png"]);
        await browser.Find(".drop-zone").DropFilesAsync(["photo.png"]);
        // end-snippet
    }

    public static async Task ExposeAsync(IBrowser browser)
    {
        // begin-snippet: expose
        var prices = new Dictionary<string, decimal> { ["tea"] = 3.5m };
        await using var exposed = await browser.ExposeFunctionAsync("priceOf", (string item) => prices[item]);
        var total = await browser.ExecuteAsync<decimal>("async count => count * await priceOf('tea')", [2]);
        // end-snippet
    }

    public static async Task OverlayAsync(IBrowser browser)
    {
        // begin-snippet: overlay
        await using var handler = await browser.WhenDisplayedAsync("#cookies", banner =>
            banner.Find("button=Accept").ClickAsync()
        );
        await browser.Find("button=Buy").ClickAsync();
        // end-snippet
    }

    public static async Task SaveLoginAsync(IBrowser browser)
    {
        // begin-snippet: save-login
        await browser.NavigateAsync("/login");
        await browser.Find(Selector.Label("Name")).SetValueAsync("ann");
        await browser.Find(Selector.Label("Password")).SetValueAsync(new Secret("correct horse"));
        await browser.Find("button=Log in").ClickAsync();
        await Expect(browser).ToHaveUrlAsync("/home");
        await browser.SaveStateAsync("ann.json");

        await using var later = await browser.NewSessionAsync();
        await later.LoadStateAsync("ann.json");
        await later.NavigateAsync("/home");
        // end-snippet
    }

    public static async Task ApiClientAsync(IBrowser browser)
    {
        // begin-snippet: api-client
        using var api = await browser.CreateHttpClientAsync();
        (await api.PostAsJsonAsync("/api/login", new { Name = "ann" })).EnsureSuccessStatusCode();
        (await api.PostAsJsonAsync("/api/orders", new { Item = "Lamp" })).EnsureSuccessStatusCode();

        await browser.NavigateAsync("/orders");
        await Expect(browser.FindAll("tr.order")).ToHaveTextsAsync(["Lamp"]);
        // end-snippet
    }

    public static async Task ResponsesAsync(IBrowser browser)
    {
        // begin-snippet: responses
        browser.On<RequestFailed>(failure => Console.WriteLine(failure));
        var response = await browser.WaitForResponseAsync("**/api/totals", () =>
            browser.Find("button=Load").ClickAsync()
        );
        var totals = await response.ReadJsonAsync<int[]>();
        // end-snippet
    }

    public static async Task HarAsync(IBrowser browser)
    {
        // begin-snippet: har
        await using (await browser.RecordHarAsync("shop.har", "**/api/**"))
        {
            await browser.NavigateAsync("/orders");
            await browser.Find("tr.order").WaitForExistAsync();
        }

        await browser.MockFromHarAsync("shop.har", new() { Filter = "**/api/**" });
        // end-snippet
    }

    public static async Task WindowsAsync(IBrowser browser)
    {
        // begin-snippet: windows
        var shop = await browser.GetWindowHandleAsync();
        await browser.Find("=Sign in with Example").ClickAsync();
        await browser.SwitchWindowAsync("Example account");
        await browser.Find("button=Allow").ClickAsync();
        await browser.SwitchWindowAsync(shop);

        await browser.NewWindowAsync("/help");
        await browser.CloseWindowAsync();
        // end-snippet
    }

    public static async Task FramesAsync(IBrowser browser)
    {
        // begin-snippet: frames
        var payment = browser.Find("#payment").Frame();
        await payment.Find(Selector.Label("Card number")).SetValueAsync("4242");

        await browser.SwitchFrameAsync(browser.Find("#payment"));
        var origin = await browser.ExecuteAsync<string>("location.origin");
        await browser.SwitchFrameAsync(null);
        // end-snippet
    }

    public static async Task EarlyNavigationAsync(IBrowser browser)
    {
        // begin-snippet: early-navigation
        await browser.NavigateAsync("/feed", new() { WaitUntil = NavigationStage.Commit });
        await Expect(browser.Find("#state")).ToHaveTextAsync("Loading");
        // end-snippet
    }

    public static async Task EmulationAsync(IBrowser browser)
    {
        // begin-snippet: emulation
        await browser.EmulateAsync(new() { Locale = "de-CH", TimeZone = "Europe/Zurich" });
        await browser.EmulateAsync(new() { Media = MediaType.Print, ReducedMotion = true });
        await browser.ScreenshotAsync(
            new()
            {
                Path = "top.jpg",
                Clip = new(0, 0, 800, 200),
                JpegQuality = 80,
            }
        );
        // end-snippet
    }

    public static async Task ClockAsync(IBrowser browser)
    {
        // begin-snippet: clock
        await using var clock = await browser.InstallClockAsync(new DateTimeOffset(2030, 1, 1, 9, 0, 0, TimeSpan.Zero));
        await clock.ResumeAsync();
        await browser.NavigateAsync("/home");

        await clock.PauseAsync();
        await clock.AdvanceAsync(TimeSpan.FromMinutes(30));
        await Expect(browser.Find("#notice")).ToHaveTextAsync("You were logged out");
        // end-snippet
    }

    public static async Task AuditAsync(IBrowser browser)
    {
        // begin-snippet: audit
        await Expect(browser).ToBeAccessibleAsync(new() { Tags = ["wcag2a", "wcag2aa"], Exclude = [".advert"] });
        await Expect(browser.Find("form")).ToBeAccessibleAsync(new() { DisabledRules = ["color-contrast"] });
        // end-snippet
    }
}
