using Fluent.Browser.Expect;

namespace MobileTests.Sessions;

public sealed class NativeChainTests : IAsyncLifetime
{
    private SimulatedApp _phone = null!;

    private IBrowser App => _phone.App;

    public async ValueTask InitializeAsync() =>
        _phone = await SimulatedApp.StartAsync(
            """
            <_Application>
              <_Table name="Inbox">
                <_Cell name="1"><_StaticText label="Ann"/><_StaticText label="Lunch?"/></_Cell>
                <_Cell name="2"><_StaticText label="Bob"/></_Cell>
                <_Cell name="3" label="Cy"/>
              </_Table>
              <_Button name="Send" enabled="false"/>
              <_Switch name="Sound" value="0"/>
              <_TextField name="Search" value="Search here" placeholderValue="Search here"/>
            </_Application>
            """
        );

    public ValueTask DisposeAsync() => _phone.DisposeAsync();

    [Theory]
    [InlineData("~Log in=now ", "accessibility id", "Log in=now ")]
    [InlineData("id=com.shop:id/go", "id", "com.shop:id/go")]
    [InlineData("android.widget.Button", "class name", "android.widget.Button")]
    [InlineData("(//a)[1]", "xpath", "(//a)[1]")]
    [InlineData("-ios predicate string:name == 'a'", "-ios predicate string", "name == 'a'")]
    [InlineData("-ios class chain:**/*[2]", "-ios class chain", "**/*[2]")]
    [InlineData("android=new UiSelector().text(\"a\")", "-android uiautomator", "new UiSelector().text(\"a\")")]
    public async Task Each_selector_is_one_request_with_its_strategy(string selector, string strategy, string value)
    {
        _phone.Driver.Reply("findElement", MockDriverReply.Element("x"));
        (await App.Find(selector).IsExistingAsync()).Should().BeTrue();

        var request = _phone.Driver.Requests.Skip(1).Should().ContainSingle().Subject;
        ((string?)request.Parameters["using"], (string?)request.Parameters["value"]).Should().Be((strategy, value));
    }

    [Fact]
    public async Task An_action_waits_until_the_element_exists_and_is_enabled()
    {
        _phone.After(2, "findElement", () => _phone["Send"].SetAttributeValue("name", "Go"));
        _phone.After(3, "isElementEnabled", () => _phone["Go"].SetAttributeValue("enabled", null));

        await App.Find("~Go").TapAsync();

        _phone.Tapped.Should().Equal(_phone["Go"]);
        _phone.Sent("isElementEnabled").Count.Should().BeGreaterThan(3);
    }

    [Fact]
    public async Task An_element_that_is_replaced_before_the_tap_is_found_again()
    {
        _phone.After(1, "isElementEnabled", () => Redraw("Sound"));
        await App.Find("~Sound").TapAsync();
        _phone.Tapped.Should().Equal(_phone["Sound"]);
    }

    [Fact]
    public async Task A_matcher_waits_for_a_change()
    {
        _phone.After(3, "getElementText", () => _phone["3"].SetAttributeValue("label", "Di"));
        await Expect(App.Find("~Inbox").Find("~3")).ToHaveTextAsync("Di");
        _phone.Sent("getElementText").Should().HaveCount(4);
    }

    [Fact]
    public async Task Lists_are_counted_indexed_and_filtered_by_the_labels_inside_their_rows()
    {
        var rows = App.Find("~Inbox").FindAll("XCUIElementTypeCell");

        (await rows.CountAsync()).Should().Be(3);
        (await rows[^3].GetAttributeAsync("name")).Should().Be("1");
        (await rows[^4].IsExistingAsync(), await rows[3].IsExistingAsync()).Should().Be((false, false));
        (await rows.WithText("Ann  Lunch")[0].GetAttributeAsync("name")).Should().Be("1");
        (await App.FindAll("XCUIElementTypeStaticText").GetTextsAsync()).Should().Equal("Ann", "Lunch?", "Bob");
        await Fails<ElementNotFoundException>(
            () => rows[7].WithTimeout(TimeSpan.Zero).GetTextAsync(),
            "The list has 3 element(s)"
        );
    }

    [Fact]
    public async Task An_awaited_row_is_found_again_and_never_becomes_another()
    {
        var rows = await App.FindAll("XCUIElementTypeCell");
        Redraw("2");
        (await rows[1].GetAttributeAsync("name")).Should().Be("2");

        _phone["1"].Remove();
        _phone["Inbox"].Add(new XElement("XCUIElementTypeCell"));
        Redraw("3");
        (await rows[0].IsExistingAsync()).Should().BeFalse();
        (await rows[2].GetAttributeAsync("name")).Should().Be("3");
    }

    [Fact]
    public async Task Relatives_are_found_with_the_scope_setting_off_for_that_request_alone()
    {
        (await App.Find("~2").Parent().GetAttributeAsync("name")).Should().Be("Inbox");
        _phone
            .Sent("updateSettings")
            .Should()
            .Equal("{'settings':{'limitXPathContextScope':false}}", "{'settings':{'limitXPathContextScope':true}}");

        (await App.Find("~2").NextSibling().IsEqualAsync(App.Find("~3"))).Should().BeTrue();
        (await App.Find("~2").PreviousSibling().IsEqualAsync(App.Find("~1"))).Should().BeTrue();
        await Expect(App.Find("~Inbox")).ToHaveChildrenAsync(3);
    }

    [Fact]
    public async Task States_are_read_from_the_element_and_the_screen()
    {
        var (search, send) = (App.Find("~Search"), App.Find("~Send"));
        _phone["Send"].SetAttributeValue("y", 800);
        await Expect(search).ToBeInViewportAsync();
        await Expect(search).ToBeClickableAsync();
        await search.WaitForStableAsync();
        await App.Find("~None").WaitForExistAsync(new() { Reverse = true });
        _phone.Driver.Reply("getActiveElement", MockDriverReply.Element("e0"));

        (
            await search.IsFocusedAsync(),
            await send.IsFocusedAsync(),
            await send.IsInViewportAsync(),
            await send.IsClickableAsync()
        )
            .Should()
            .Be((true, false, false, false));
        (await send.GetRectAsync()).Should().Be(new Rect(100, 800, 200, 100));
    }

    [Fact]
    public async Task Keys_and_going_back_need_no_element()
    {
        await App.TypeAsync("A");
        await App.BackAsync();

        _phone
            .Sent("performActions")
            .Should()
            .Equal(
                "{'actions':[{'id':'keyboard','type':'key','actions':[{'type':'keyDown','value':'A'},{'type':'keyUp','value':'A'}]}]}"
            );
        _phone.Sent("back").Should().HaveCount(1);
    }

    [Fact]
    public async Task A_switch_is_tapped_only_when_it_must_be()
    {
        await App.Find("~Sound").CheckAsync();
        await App.Find("~Sound").CheckAsync();

        await Expect(App.Find("~Sound")).ToBeCheckedAsync();
        _phone.Tapped.Should().HaveCount(1);
        await Fails<ElementNotActionableException>(() => App.Find("~Inbox").CheckAsync(), "is not a checkbox");
    }

    [Fact]
    public async Task Text_is_sent_to_the_field_and_a_secret_reaches_no_log()
    {
        var search = App.Find("~Search");
        (await search.GetValueAsync()).Should().BeEmpty();
        await search.SetValueAsync(new Secret("hunter2"));
        await search.TypeAsync("a\n");
        await search.PressAsync("Backspace");

        _phone.Sent("elementClear").Should().HaveCount(1);
        Texts(_phone).Should().Equal("hunter2", "a\n", "\uE003");
        _phone.Logger.Lines.Should().NotBeEmpty().And.NotContainMatch("*hunter2*");
    }

    [Fact]
    public async Task A_trace_takes_no_picture_of_a_field_that_was_given_a_secret()
    {
        using var scratch = new Scratch();
        _phone.Driver.Reply("takeScreenshot", MockDriverReply.Value(""));
        await using (await App.StartTraceAsync(scratch["trace.html"]))
        {
            await App.Find("~Search").SetValueAsync(new Secret("hunter2"));
            await App.Find("~Sound").TapAsync();
        }

        _phone
            .Driver.Requests.Select(request => request.Command)
            .SkipWhile(command => command != "elementSendKeys")
            .Should()
            .Contain("elementClick")
            .And.NotContain("takeScreenshot");
        (await File.ReadAllTextAsync(scratch["trace.html"])).Should().Contain("~Sound").And.NotContain("hunter2");
    }

    [Fact]
    public async Task Android_gets_a_whole_text_and_has_its_own_attributes()
    {
        await using var pixel = await SimulatedApp.StartAsync(
            "<h><Edit name='q' text='ab' class='android.widget.EditText' content-desc='Query' "
                + "focused='true'/><Box name='c' checkable='true' checked='true'/></h>",
            MobileCapabilities.Android()
        );
        var field = pixel.App.Find("~q");
        await field.AddValueAsync("c\n");
        await field.TypeAsync("c\n");
        await field.PressAsync("Enter");

        Texts(pixel).Should().Equal("abc\n", @"abc\n");
        pixel.Sent("performActions").Should().ContainSingle().Which.Should().ContainAll("keyDown", "uE006");
        (
            await field.GetTagNameAsync(),
            await field.GetComputedLabelAsync(),
            await pixel.App.Find("~c").IsSelectedAsync()
        )
            .Should()
            .Be(("android.widget.EditText", "Query", true));
        await Fails<UnsupportedCommandException>(() => field.SetValueAsync(@"C:\n"), "backslash");
    }

    [Fact]
    public async Task Appending_to_an_Android_field_that_hides_its_text_is_refused()
    {
        await using var pixel = await SimulatedApp.StartAsync(
            "<h><Edit name='q' text='••' class='android.widget.EditText'/></h>",
            MobileCapabilities.Android()
        );

        await Fails<UnsupportedCommandException>(
            () => pixel.App.Find("~q").AddValueAsync("c"),
            "password",
            "SetValueAsync"
        );
        Texts(pixel).Should().BeEmpty();
    }

    [Fact]
    public async Task A_picture_is_cut_to_the_element_and_masked()
    {
        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(
            new byte[800 * 1600],
            800,
            1600,
            StbImageWriteSharp.ColorComponents.Grey,
            png
        );
        _phone.Driver.Reply("takeScreenshot", MockDriverReply.Value(Convert.ToBase64String(png.ToArray())));
        _phone["Send"].SetAttributeValue("x", 200);
        using var scratch = new Scratch();

        await Expect(App.Find("~Inbox"))
            .ToMatchScreenshotAsync(
                scratch["inbox.png"],
                new ScreenshotMatchOptions { Update = true, Mask = [App.Find("~Send")] }
            );

        var baseline = StbImageSharp.ImageResult.FromMemory(
            await File.ReadAllBytesAsync(scratch["inbox.png"]),
            StbImageSharp.ColorComponents.Grey
        );
        (baseline.Width, baseline.Height, baseline.Data[199], baseline.Data[200]).Should().Be((400, 200, 0, 128));
    }

    [Fact]
    public async Task What_only_a_page_can_do_is_unsupported()
    {
        var inbox = App.Find("~Inbox");
        Func<Task>[] webOnly =
        [
            () => App.NavigateAsync("https://example.com"),
            () => App.RefreshAsync(),
            () => App.ForwardAsync(),
            () => App.GetTitleAsync(),
            () => App.GetUrlAsync(),
            () => App.ExecuteAsync("1"),
            () => App.GetCookiesAsync(),
            () => App.NewWindowAsync(),
            () => App.GetWindowHandleAsync(),
            () => App.GetWindowHandlesAsync(),
            () => App.SetViewportAsync(1, 1),
            () => App.ScrollAsync(0, 1),
            () => App.MockAsync("**"),
            () => App.SavePdfAsync("a.pdf"),
            () => App.SaveStateAsync("a.json"),
            () => App.SwitchFrameAsync(inbox),
            () => App.ScreenshotAsync(new() { FullPage = true }),
            () => inbox.HoverAsync(),
            () => inbox.GetHtmlAsync(),
            () => inbox.GetCssPropertyAsync("color"),
            () => inbox.GetPropertyAsync<int>("a"),
            () => inbox.SelectByIndexAsync(0),
            () => inbox.FocusAsync(),
            () => inbox.ScrollIntoViewAsync(),
            () => inbox.ClickAsync(new() { Button = MouseButton.Right }),
            () => App.Find(Selector.Role("button")).TapAsync(),
            () => Expect(App).ToHaveTitleAsync("a"),
        ];

        await Assert.AllAsync(webOnly, command => Fails<UnsupportedCommandException>(command));
        await Fails<SelectorSyntaxException>(() => App.Find("#css").TapAsync(), "a native app takes ~accessibility id");
    }

    private static IEnumerable<string?> Texts(SimulatedApp app) =>
        app
            .Driver.Requests.Where(request => request.Command == "elementSendKeys")
            .Select(request => (string?)request.Parameters["text"]);

    private void Redraw(string name) => _phone[name].ReplaceWith(new XElement(_phone[name]));
}
