namespace ConformanceTests.Platform;

/// <summary>Small pages that behave as Blazor's do. The real framework is in the tests of real applications.</summary>
public sealed class ReadinessTests : Conformance
{
    private static readonly string Framework = Site.Route(
        Results
            .Text(
                """
                const events = new EventTarget();
                window.Blazor = { addEventListener: (type, listener) => events.addEventListener(type, listener) };
                function start() {
                  const [first, , last] = document.querySelector('main').childNodes;
                  [first.data, last.data] = ['bl-root', '/bl-root'];
                }
                function hydrate() {
                  document.querySelector('main').firstChild.textContent = '!';
                  add.onclick = () => add.textContent++;
                }
                function navigate(arrive) {
                  events.dispatchEvent(new Event('enhancednavigationstart'));
                  setTimeout(arrive, 300);
                }
                function show(title) {
                  document.querySelector('h1').textContent = title;
                  events.dispatchEvent(new Event('enhancedload'));
                }
                """,
                "text/javascript"
            )
            .ExecuteAsync,
        "/_framework/blazor.web.js"
    );

    private static readonly string Prerendered = Site.Page(
        $$"""
        <h1>First</h1>
        <main><!--Blazor:{"type":"server","prerenderId":"1"}--><p><button id=add>0</button></p><!--Blazor:{"prerenderId":"1"}-->
        <button id=next onclick="navigate(() => show('Second'))">Next</button>
        <button id=broken onclick="navigate(() => Promise.reject(new Error('Failed to fetch')))">Broken</button></main>
        <script src="{{Framework}}"></script>
        """
    );

    [Theory]
    [InlineData("null")]
    [InlineData("start()")]
    public async Task An_action_waits_until_its_component_is_interactive(string progress)
    {
        await Browser.NavigateAsync(Prerendered);
        await Browser.ExecuteAsync(progress);
        await Soon("hydrate()");
        await Browser.Find("#add").ClickAsync();
        (await TextOf("#add")).Should().Be("1");
    }

    [Fact]
    public async Task A_component_that_never_becomes_interactive_is_named_and_can_still_be_read()
    {
        await Browser.NavigateAsync(Prerendered);
        await Fails<ElementNotActionableException>(
            () => Browser.Find("#add").WithTimeout(Brief).ClickAsync(),
            "Blazor",
            "interactive",
            "WaitForBlazor"
        );
        (await TextOf("#add")).Should().Be("0");
    }

    [Fact]
    public async Task An_upload_waits_until_an_InputFile_has_its_listener()
    {
        using var scratch = new Scratch();
        await Show($"<input id=picker type=file _bl_1><p id=out></p><script src='{Framework}'></script>");
        await Soon(
            "picker._blazorInputFileNextFileId = 0; picker.onchange = () => out.textContent = picker.files[0].name"
        );
        await Browser.Find("input").UploadAsync([scratch.Write("note.txt", "")]);
        (await TextOf("p")).Should().Be("note.txt");
    }

    [Fact]
    public async Task Waiting_for_Blazor_can_be_turned_off()
    {
        await using var browser = await Remote.StartAsync(Capabilities, Options with { WaitForBlazor = false });
        await browser.NavigateAsync(Prerendered);
        await browser.Find("#add").ClickAsync();
        (await browser.Find("#add").IsFocusedAsync()).Should().BeTrue();
    }

    [Theory]
    [InlineData("a read")]
    [InlineData("a script")]
    public async Task A_command_after_an_enhanced_navigation_sees_the_new_page(string command)
    {
        await Browser.NavigateAsync(Prerendered);
        await Browser.Find("#next").ClickAsync();
        var heading = command == "a read" ? TextOf("h1") : Eval<string>("document.querySelector('h1').textContent");
        (await heading).Should().Be("Second");
    }

    [Fact]
    public async Task An_enhanced_navigation_that_fails_leaves_the_page_usable()
    {
        await Browser.NavigateAsync(Prerendered);
        await Browser.Find("#broken").ClickAsync();
        (await TextOf("h1")).Should().Be("First");
    }

    [Fact]
    public async Task An_action_waits_for_a_rule_that_sees_the_pages_variables()
    {
        Browser.AddReadinessRule("mounted", "element => app.mounted.has(element)");
        await Show("<button id=add>0</button>");
        await Soon("window.app = { mounted: new Set([add]) }; add.onclick = () => add.textContent++");
        await Browser.Find("#add").ClickAsync();
        (await TextOf("#add")).Should().Be("1");
    }

    [Fact]
    public async Task A_rule_that_never_holds_is_named_until_it_is_removed()
    {
        var rule = Browser.AddReadinessRule("mounted", "() => app.isMounted;");
        await Show("<button onclick='this.textContent++'>0</button>");
        await Fails<ElementNotActionableException>(
            () => Browser.Find("button").WithTimeout(Brief).ClickAsync(),
            "the rule \"mounted\"",
            "ReferenceError"
        );

        rule.Dispose();
        await Browser.Find("button").ClickAsync();
        (await TextOf("button")).Should().Be("1");
    }

    [Fact]
    public async Task A_rule_that_does_not_compile_fails_at_once()
    {
        Browser.AddReadinessRule("broken", "element => {");
        await Show("<button>Go</button>");
        await Fails<ScriptException>(() => Browser.Find("button").WithTimeout(Endless).ClickAsync(), "rule \"broken\"");
    }
}
