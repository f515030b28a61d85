namespace AppTests;

public sealed class MudBlazorTests(MudBlazorTests.App app) : Story, IClassFixture<MudBlazorTests.App>
{
    protected override bool UsesHttps => true;

    [Fact]
    public async Task Users_fill_in_an_order()
    {
        using var scratch = new Scratch();
        await Users.NavigateAsync(app.Origin);

        await Users.Find("#size .mud-select").ClickAsync();
        await Users.Find(".mud-list-item=Large").ClickAsync();

        await Users.Find(Selector.Label("City")).TypeAsync("lis");
        await Expect(Users.FindAll(".mud-popover-open .mud-list-item")).ToHaveTextsAsync(["Lisbon"]);
        await Users.Find(".mud-list-item=Lisbon").ClickAsync();

        await Users.Find(Selector.Label("Date")).ClickAsync();
        await Users.Find("button.mud-day=15").ClickAsync();

        await Users.Find("td=2").ClickAsync();
        await Users.Find(".mud-table-container").ExecuteAsync("grid => { grid.scrollTop = grid.scrollHeight; }");
        await Users.Find("td=5000").ClickAsync();

        await Users.Find("button=Order").ClickAsync();
        await Users.Find(Selector.Role("dialog")).Find("button=Confirm").ClickAsync();
        await Users.Find("input[type=file]").UploadAsync([scratch.Write("note.txt", "Ring twice")]);

        await Expect(Users.Find("#order")).ToHaveTextAsync("Large|Lisbon|15|5000|True|Ring twice");
    }

    [Fact]
    public async Task An_upload_can_be_the_first_action()
    {
        using var scratch = new Scratch();
        await Users.NavigateAsync(app.Origin);
        await Users.Find("input[type=file]").UploadAsync([scratch.Write("note.txt", "Ring twice")]);
        await Expect(Users.Find("#order")).ToHaveTextAsync("|||||Ring twice");
    }

    [Theory]
    [InlineData("ann", "bob")]
    [InlineData("bob", "ann")]
    public async Task An_outage_shows_one_user_the_reconnect_dialog_and_the_circuit_goes_on(
        string traveller,
        string other
    )
    {
        const string Dialog = "#components-reconnect-modal";
        await Users.NavigateAsync(app.Origin);
        await Users.Find("td=2").ClickAsync();
        await Expect(Users.Find("#order")).ToHaveTextAsync("|||2||");

        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Offline);
        await Expect(Users[traveller].Find(Dialog)).ToBeDisplayedAsync();
        await Expect(Users[other].Find(Dialog)).Not.ToBeDisplayedAsync();
        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Online);

        await Users.Find("button=Order").WithTimeout(Patience).ClickAsync();
        await Users.Find("button=Confirm").ClickAsync();
        await Expect(Users.Find("#order")).ToHaveTextAsync("|||2|True|");
    }

    public sealed class App() : BlazorServer("Mud"), IAsyncLifetime;
}
