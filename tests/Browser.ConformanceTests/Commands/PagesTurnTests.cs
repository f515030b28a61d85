namespace ConformanceTests.Commands;

/// <summary>Pages that finish an input a moment later, which a person is never quick enough to notice.</summary>
[NeedsOnlyAPage]
public sealed class PagesTurnTests : Conformance
{
    private const int Rounds = 5;

    public static TheoryData<string> Deferrals =>
        [
            "requestAnimationFrame(work)",
            "setTimeout(work)",
            "setTimeout(work, 1)",
            "requestAnimationFrame(() => requestAnimationFrame(work))",
            "setTimeout(() => requestAnimationFrame(work))",
            "{ const c = new MessageChannel(); c.port1.onmessage = work; c.port2.postMessage(0); }",
        ];

    [Theory]
    [MemberData(nameof(Deferrals))]
    public async Task What_was_typed_is_there_when_it_is_sent(string deferral)
    {
        await Show(
            $$"""
            <input id=field><button onclick="send()">Send</button><p></p><script>
            let model = '';
            const later = work => {{deferral}};
            const send = () => { document.querySelector('p').append(model + ';'); model = field.value = ''; };
            field.oninput = () => later(() => model = field.value);
            field.onkeydown = event => { if (event.key === 'Enter') send(); };
            </script>
            """
        );
        var field = Browser.Find("input");
        for (var round = 0; round < Rounds; round++)
        {
            await field.TypeAsync("a");
            await field.PressAsync("Enter");
            await field.TypeAsync("b\n");
            await field.SetValueAsync("c");
            await Browser.PressAsync("Enter");
            await Browser.TypeAsync("d");
            await Browser.Find("button").ClickAsync();
        }

        (await TextOf("p")).Should().Be(string.Concat(Enumerable.Repeat("a;b;c;d;", Rounds)));
    }

    [Theory]
    [MemberData(nameof(Deferrals))]
    public async Task A_click_and_a_choice_have_had_their_effect_when_they_return(string deferral)
    {
        await Show(
            $$"""
            <button onclick="count()">Add</button><select onchange="count()"><option>a<option>b</select><p id=total>0</p>
            <script>function count() { const work = () => total.textContent++; {{deferral}} }</script>
            """
        );
        for (var round = 1; round <= Rounds; round++)
        {
            await Browser.Find("button").ClickAsync();
            (await Eval<int>("+total.textContent")).Should().Be((2 * round) - 1);
            await Browser.Find("select").SelectByIndexAsync(round % 2);
            (await Eval<int>("+total.textContent")).Should().Be(2 * round);
        }
    }

    [Theory]
    [InlineData("requestAnimationFrame")]
    [InlineData("setTimeout")]
    public async Task A_code_whose_fields_pass_the_focus_on_is_typed_whole(string later)
    {
        await Show(
            "<form oninput='const field = event.target; "
                + $"{later}(() => "
                + $"field.nextSibling?.focus())'>{string.Concat(Enumerable.Repeat("<input maxlength=1>", 6))}</form>"
        );
        await Browser.Find("input").TypeAsync("428173");
        (await Eval<string>("[...document.forms[0]].map(field => field.value).join('')")).Should().Be("428173");
    }

    [Fact]
    public async Task A_field_that_selects_its_text_after_the_focus_is_appended_to()
    {
        await Show("<input value=one onfocus='requestAnimationFrame(() => this.select())'>");
        await Browser.Find("input").TypeAsync(" two");
        (await Browser.Find("input").GetValueAsync()).Should().Be("one two");
    }

    [Fact]
    public async Task Keys_for_a_frame_wait_for_that_frames_page()
    {
        var inner = Site.Page(
            "<input oninput='requestAnimationFrame(() => model = this.value)' onkeydown=\"if (event.key "
                + "=== 'Enter') sent.append(model)\"><p id=sent></p>"
        );
        await Show($"<iframe src='{inner}'></iframe>");
        await Browser.Find("iframe").Frame().Find("input").ClickAsync();
        await Browser.TypeAsync("a\nb\nc\n");
        (await Browser.Find("iframe").Frame().Find("p").GetTextAsync()).Should().Be("aababc");
    }
}
