using Microsoft.AspNetCore.Http;

namespace ToolTests;

public sealed class RecorderTests : Recording
{
    [Theory]
    [MemberData(nameof(Browsers))]
    public async Task A_form_becomes_one_step_for_each_thing_that_was_done(string browser)
    {
        var url = Site.Page(
            """
            <label>Name <input></label> <label>Key <input type=password id=key></label>
            <button onclick="key.type = 'text'">Show</button>
            <label><input type=checkbox> Gift</label> <textarea placeholder=Note></textarea>
            <select aria-label=Size><option>Small<option>Medium<option>Large</select>
            <input type=file name=photo> <div contenteditable id=story>Once</div>
            <button onclick="this.textContent = confirm('Sure?')"><b>Save</b></button> <p>Menu</p> <h2>Twice</h2>
            <script>oncontextmenu = () => false</script>
            """
        );
        var page = (await RecordAsync(browser, url))[0];

        await page.Find("input").ClickAsync();
        await page.TypeAsync("Anne");
        await page.PressAsync("Backspace");
        await page.PressAsync("Tab");
        await page.TypeAsync("hunter");
        await page.Find("button=Show").ClickAsync();
        await page.Find("#key").TypeAsync("22");
        await page.Find("label=Gift").ClickAsync();
        await page.Find("textarea").TypeAsync("\"a\" {b}\n\\ hunter22");
        await page.Find("select").PressAsync("ArrowDown");
        await page.Find("select").PressAsync("ArrowDown");
        await page.Find("[type=file]").UploadAsync([Folder.Write("cat.txt", "Miaow")]);
        await page.Find("#story").TypeAsync(" upon");
        await page.PressAsync("Control+B");
        await page.Find("b=Save").ClickAsync();
        await Expect(page.Find("button=true")).ToExistAsync();
        await page.Find("p").ClickAsync(new() { Button = MouseButton.Right, Modifiers = KeyModifiers.Alt });
        await page.Find("h2").DoubleClickAsync();
        await Expect(() => Task.FromResult(File.Exists(Folder["ShopTests.files/cat.txt"])))
            .Within(Patience)
            .ToEqualAsync(true);

        (await FinishAsync())
            .Should()
            .Be(
                """
                Browser.NavigateAsync("/1");
                Browser.Find(Selector.Role("textbox", "Name")).SetValueAsync("Ann");
                Browser.Find(Selector.Role("textbox", "Name")).PressAsync("Tab");
                Browser.Find(Selector.Role("textbox", "Key")).SetValueAsync(Password("TEST_PASSWORD"));
                Browser.Find(Selector.Role("button", "Show")).ClickAsync();
                Browser.Find(Selector.Role("textbox", "Key")).SetValueAsync(Password("TEST_PASSWORD_2"));
                Browser.Find(Selector.Text("Gift")).CheckAsync();
                Browser.Find(Selector.Role("textbox", "Note")).SetValueAsync("\"a\" {b}\n\\ " + Password("TEST_PASSWORD_2").Reveal());
                Browser.Find(Selector.Role("combobox", "Size")).SelectByTextAsync("Large");
                Browser.Find("input[name=\"photo\"]").UploadAsync([RecordedFile("cat.txt")]);
                Browser.Find("#story").TypeAsync(" upon");
                Browser.Find("#story").PressAsync("Control+b");
                Browser.Once<DialogOpened>(dialog => dialog.AcceptAsync());
                Browser.Find(Selector.Role("button", "Save")).ClickAsync();
                Browser.Find(Selector.Text("Menu")).ClickAsync(new ClickOptions { Button = MouseButton.Right, Modifiers = KeyModifiers.Alt });
                Browser.Find(Selector.Role("heading", "Twice")).DoubleClickAsync();
                """
            );
        (await File.ReadAllTextAsync(Output)).Should().NotContain("hunter");
        (await File.ReadAllTextAsync(Folder["ShopTests.files/cat.txt"])).Should().Be("Miaow");
    }

    [Theory]
    [MemberData(nameof(Browsers))]
    public async Task Steps_follow_the_person_into_frames_pop_ups_and_other_pages(string browser)
    {
        var popUp = Site.Page("<title>Bank</title><button onclick=window.close()>Allow</button>");
        var next = Site.Page("<button>Done</button>");
        var card = TestSite.CrossSite(Site.Page("<input aria-label=Card>"));
        var url = Site.Page(
            $"""
            <title>Shop</title><iframe title=Payment src="{card}"></iframe>
            <button onclick="window.open('{popUp}')">Pay</button> <a href="{next}" rel=noreferrer>Next</a>
            """
        );
        var page = (await RecordAsync(browser, url))[0];
        var shop = await page.GetWindowHandleAsync();

        await page.Find("iframe").Frame().Find("input").TypeAsync("4242");
        await page.Find("button").ClickAsync();
        await page.SwitchWindowAsync("Bank");
        await page.Find("button").HoverAsync();
        await page.Find("button").ClickAsync();
        await page.SwitchWindowAsync(shop);
        await page.Find("a").ClickAsync();
        await page.Find("button=Done").ClickAsync();

        (await FinishAsync())
            .Should()
            .Be(
                """
                Browser.NavigateAsync("/4");
                Browser.Find(Selector.Title("Payment")).Frame().Find(Selector.Role("textbox", "Card")).SetValueAsync("4242");
                Browser.Find(Selector.Role("button", "Pay")).ClickAsync();
                var window1 = Browser.GetWindowHandleAsync();
                Browser.SwitchWindowAsync("Bank");
                Browser.Find(Selector.Role("button", "Allow")).ClickAsync();
                Browser.SwitchWindowAsync(window1);
                Browser.Find(Selector.Role("link", "Next")).ClickAsync();
                Browser.Find(Selector.Role("button", "Done")).ClickAsync();
                """
            );
    }

    [Fact]
    public async Task The_address_bar_a_reload_and_a_drag_are_steps()
    {
        var board = Site.Page(
            """
            <p draggable=true>Card</p><section id=done ondragover="return false" style="height: 99px"></section>
            """
        );
        var page = (await RecordAsync("chrome", Site.Page("Home")))[0];

        await page.NavigateAsync(board);
        await page.RefreshAsync();
        await page.Find("p").DragToAsync(page.Find("#done"));

        (await FinishAsync())
            .Should()
            .Be(
                """
                Browser.NavigateAsync("/2");
                Browser.NavigateAsync("/1");
                Browser.RefreshAsync();
                Browser.Find(Selector.Text("Card")).DragToAsync(Browser.Find("#done"));
                """
            );
    }

    [Fact]
    public async Task The_recorders_page_adds_assertions_and_offers_one_for_another_users_change()
    {
        var said = "";
        Site.Route(http => http.Response.WriteAsync(said = http.Request.Query["text"]!), "/say");
        Site.Route(http => http.Response.WriteAsync(said), "/said");
        var url = Site.Page(
            """
            <h1 style="margin: 0; height: 100vh; position: fixed; inset: 0; z-index: -1">&lt;b>Room</h1>
            <button onclick="fetch('/say?text=Hi')">Greet</button><p id=news>Nothing</p>
            <script>
              setInterval(async () => {
                const text = await (await fetch('/said')).text();
                if (text && text !== news.textContent) news.textContent = text;
              }, 50);
            </script>
            """
        );
        var users = await RecordAsync("chrome", url, "ann", "bob");
        await using var recorder = await Remote.StartAsync(Loopback.Chrome, new() { WaitTimeout = Patience });
        await recorder.NavigateAsync(RecorderUrl.AbsoluteUri);

        await users[0].Find("button").ClickAsync();
        var offer = recorder.FindAll("#offered li").WithText("#news")[0];
        await offer.WaitForExistAsync();
        await users[1].Find("p").ClickAsync();
        await users[1].Find("button").ClickAsync();
        await offer.Find("button=Add").ClickAsync();
        await recorder.FindAll("#lines li").WithText("Selector.Text")[0].Find("button=Remove").ClickAsync();

        await recorder.Find("button=Pick").ClickAsync();
        await recorder.Find("aria/The screen of bob").ClickAsync();
        await Expect(recorder.Find("#chain")).ToHaveValueAsync("""Find(Selector.Role("heading", "<b>Room"))""");
        await recorder.Find("button=checked").ClickAsync();
        await Expect(recorder.Find("#problem")).ToHaveTextAsync("That element cannot be checked.");
        await recorder.Find("button=text").ClickAsync();
        await Expect(recorder.FindAll("#lines pre")[^1]).ToHaveTextAsync(TextMatch.Containing("(\"<b>Room\");"));

        await recorder.Find("#chain").SetValueAsync("""Find(Selector.Text("Hi"))""");
        await recorder.Find("button=text").ClickAsync();
        await Expect(recorder.FindAll("#lines pre")[^1]).ToHaveTextAsync(TextMatch.Containing("#news"));

        (await FinishAsync())
            .Should()
            .Be(
                """
                var users = StartUsersAsync("ann", "bob");
                users["ann"].NavigateAsync("/1");
                users["bob"].NavigateAsync("/1");
                users["ann"].Find(Selector.Role("button", "Greet")).ClickAsync();
                Expect(users["bob"].Find("#news")).ToHaveTextAsync("Hi");
                users["bob"].Find(Selector.Role("button", "Greet")).ClickAsync();
                Expect(users["bob"].Find(Selector.Role("heading", "<b>Room"))).ToHaveTextAsync("<b>Room");
                Expect(users["bob"].Find("#news")).ToHaveTextAsync("Hi");
                """
            );
    }

    [Fact]
    public async Task A_page_gets_no_code_into_the_test_and_no_file_out_of_its_folder()
    {
        var page = (await RecordAsync("chrome", Site.Page("<button>Go</button>")))[0];

        await page.ExecuteAsync(
            """
            () => {
              const send = details => __fluentBrowserRecorder(JSON.stringify({
                document: window[Symbol.for('fluent-browser.recorder')], isTop: true, title: '', url: '', time: 0,
                button: 'Left', modifiers: 0, ...details,
              }));
              document.querySelector('button').click();
              send({ kind: 'click', chain: 'Find("a"); Environment.Exit(1); //' });
              send({ kind: 'click', chain: 'Find(Environment.Exit(1))' });
              send({ kind: 'click', chain: 'Find(Selector.Text(new Regex("/\\nEnvironment.Exit(1)")))' });
              send({ kind: 'upload', chain: 'Find("b")', names: ['../../up.txt'], files: ['f'] });
              send({ kind: 'file', file: 'f', content: 'QQ==' });
              __fluentBrowserRecorder('not JSON');
            }
            """
        );

        (await FinishAsync())
            .Should()
            .Be(
                """
                Browser.NavigateAsync("/1");
                Browser.Find("a").ClickAsync();
                Browser.Find("b").UploadAsync([RecordedFile(".._.._up.txt")]);
                """
            );
        Directory.GetFiles(Folder["ShopTests.files"]).Should().ContainSingle();
    }

    [Fact]
    public async Task An_edit_to_the_file_during_a_recording_is_kept()
    {
        var page = (await RecordAsync("chrome", Site.Page("<button>Go</button>")))[0];
        await File.AppendAllTextAsync(Output, "// Mine");

        await page.Find("button").ClickAsync();

        await UntilWrittenAsync("\"Go\"");
        (await File.ReadAllTextAsync($"{Output}.edited-1")).Should().EndWith("// Mine");
    }
}
