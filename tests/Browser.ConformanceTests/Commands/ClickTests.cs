namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class ClickTests : Conformance
{
    private const string Pad = """
        <div id=pad style='position:absolute;left:100px;top:100px;width:200px;height:100px'></div><script>
        log = [];
        for (const type of ['click', 'dblclick', 'contextmenu'])
          pad.addEventListener(type, e => { log.push([type, e.isTrusted, e.clientX, e.clientY, e.shiftKey, e.altKey].join(' ')); e.preventDefault(); });
        </script>
        """;

    [Fact, Smoke]
    public async Task A_click_is_trusted_and_lands_in_the_middle()
    {
        await Show(Pad);
        await Browser.Find("#pad").ClickAsync();
        (await Eval<string[]>("log")).Should().Equal("click true 200 150 false false");
    }

    [Fact]
    public async Task A_click_takes_a_button_modifiers_and_an_offset()
    {
        await Show(Pad);
        await Browser
            .Find("#pad")
            .ClickAsync(
                new()
                {
                    Modifiers = KeyModifiers.Shift | KeyModifiers.Alt,
                    OffsetX = -90,
                    OffsetY = 10,
                }
            );
        await Browser.Find("#pad").ClickAsync(new() { Button = MouseButton.Right });
        (await Eval<string[]>("log"))
            .Should()
            .Equal("click true 110 160 true true", "contextmenu true 200 150 false false");
    }

    [Fact, Smoke]
    public async Task A_double_click_is_two_clicks_and_a_dblclick()
    {
        await Show(Pad);
        await Browser.Find("#pad").DoubleClickAsync();
        (await Eval<string[]>("log.map(line => line.split(' ')[0])")).Should().Equal("click", "click", "dblclick");
    }

    [Fact]
    public async Task Hovering_opens_a_menu()
    {
        await Show(
            "<style>li { display: none } ul:hover li { display: block }</style>"
                + "<ul style='margin-top:200vh'>Menu<li>Item</ul>"
        );
        await Browser.Find("ul").HoverAsync();
        (await Browser.Find("li").IsDisplayedAsync()).Should().BeTrue();
    }

    [Theory]
    [InlineData(
        "<button>Go</button><div id=banner style='position:fixed;inset:0'>Cookies</div>",
        "is covered by <div id=\"banner\">Cookies</div>"
    )]
    [InlineData("<button disabled>Go</button>", "is disabled: it has the disabled attribute")]
    [InlineData(
        "<fieldset id=all disabled><button>Go</button></fieldset>",
        "is disabled: its ancestor <fieldset id=\"all\">"
    )]
    [InlineData("<button aria-disabled=true>Go</button>", "aria-disabled")]
    [InlineData(
        "<p style=display:none><button>Go</button></p>",
        "is not displayed: its ancestor <p>Go</p> has display: none"
    )]
    [InlineData("<button style=visibility:hidden>Go</button>", "visibility: hidden")]
    [InlineData("<button style=pointer-events:none>Go</button>", "pointer-events: none")]
    [InlineData("<main inert><button>Go</button></main>", "inert")]
    [InlineData("<button style='position:fixed;top:-90px'>Go</button>", "outside the viewport")]
    public async Task A_refused_click_says_why_and_presses_nothing(string html, string reason)
    {
        await Show($"{html}<script>presses = 0; addEventListener('pointerdown', () => presses++, true)</script>");
        await Fails<ElementNotActionableException>(
            () => Browser.Find("button").WithTimeout(Brief).ClickAsync(),
            "Find(\"button\")",
            reason,
            "300 ms"
        );
        (await Eval<int>("presses")).Should().Be(0);
    }

    [Theory]
    [InlineData("veil.hidden = false")]
    [InlineData("this.remove()")]
    [InlineData("this.outerHTML = this.outerHTML")]
    public async Task An_element_that_acts_on_the_press_is_pressed_once(string reaction)
    {
        await Show(
            $"<button onmousedown='presses++; {reaction}'>Menu</button>"
                + "<div id=veil hidden style='position:fixed;inset:0'></div><script>presses = 0</script>"
        );
        await Browser.Find("button").ClickAsync();
        (await Eval<int>("presses")).Should().Be(1);
    }

    [Fact, Smoke]
    public async Task A_cover_that_arrives_with_the_pointer_gets_no_press()
    {
        await Show(
            """
            <button onclick="log.push('button')" onpointerover="this.onpointerover = null; veil.hidden = false; setTimeout(() => veil.remove(), 300)">Go</button>
            <div id=veil hidden style='position:fixed;inset:0' onmousedown="log.push('veil')" onclick="log.push('veil')"></div><script>log = []</script>
            """
        );
        await Browser.Find("button").ClickAsync();
        (await Eval<string[]>("log")).Should().Equal("button");
    }
}
