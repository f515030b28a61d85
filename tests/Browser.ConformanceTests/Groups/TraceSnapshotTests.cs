using System.Collections.Concurrent;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Groups;

/// <summary>Each test records a page, and then reads the trace in the same browser.</summary>
public sealed class TraceSnapshotTests : Conformance
{
    private const string Copy = "document.querySelector('.screen iframe').contentDocument";

    [Fact]
    public async Task A_snapshot_has_frames_shadow_roots_and_state_and_marks_the_target_and_the_press()
    {
        var inner = TestSite.CrossSite(
            Site.Page(
                "<body style=margin:0><button style='margin:10px 20px;width:100px;height:40px' "
                    + "onclick=this.remove()>Pay</button>"
            )
        );
        var sheet = Site.Route(Results.Content("h1 { color: rgb(1, 2, 3) }", "text/css").ExecuteAsync);
        await ReadTraceOfAsync("Click()", async () =>
        {
            await Show(
                $$"""
                <link rel=stylesheet href={{sheet}}><body style=margin:0>
                <iframe src={{inner}} style='display:block;margin-left:50px;border:0'></iframe>
                <h1>Cart</h1><input><input type=checkbox><x-card></x-card><div popover=manual style=margin-bottom:0>Tip</div>
                <div id=list style='height:50px;overflow:auto'><p style=height:500px></div>
                <script>
                  const root = document.querySelector('x-card').attachShadow({ mode: 'open' });
                  root.innerHTML = '<b role=status>Deep</b>';
                  root.adoptedStyleSheets = [new CSSStyleSheet()];
                  root.adoptedStyleSheets[0].replaceSync('b { color: rgb(4, 5, 6) }');
                  document.querySelector('[popover]').showPopover();
                  document.querySelector('[type=checkbox]').checked = true;
                  document.querySelector('input').value = 'typed';
                  list.scrollTop = 70;
                </script>
                """
            );
            await Browser.Find("iframe").Frame().Find("button").ClickAsync(new() { OffsetX = 10 });
        });

        (
            await Eval<string[]>(
                $$"""
                (page => [
                  getComputedStyle(page.querySelector('h1')).color,
                  getComputedStyle(page.querySelector('x-card').shadowRoot.firstChild).color,
                  page.querySelector('input').value,
                  page.querySelector('[type=checkbox]').checked,
                  page.querySelector('[popover]').matches(':popover-open'),
                  Math.abs(page.querySelector('#list').scrollTop - 70) < 5, // Firefox snaps to the scaled pixels.
                  ...[...document.querySelectorAll('.marks div')].map(m => `${m.className} ${m.style.left} ${m.style.top}`),
                ].map(String))({{Copy}})
                """
            )
        ).Should().Equal("rgb(1, 2, 3)", "rgb(4, 5, 6)", "typed", "true", "true", "true", "target 70px 10px", "press 130px 30px");
        (await TextOf("#details mark")).Should().Contain("Frame().Find(\"button\").ClickAsync(");

        (string Selector, string Verdict)[] trials =
        [
            ("input", "2 matches"),
            ("b=Deep", "1 match"),
            ("//h1", "1 match"),
            ("[title='a=b']", "0 matches"),
            ("Selector.Role(\"heading\", \"Cart\")", "1 match"),
            ("Find(\"iframe\").Frame().Find(\"aria/Pay\")", "1 match"),
            ("FindAll(\"input\").Count()", "2 matches"),
            ("await Expect(users[\"ann\"].Find(\"h1\")).ToHaveTextAsync(\"Cart\");", "1 match"),
            ("Find(\"h1\") + 1", "Invalid: This part cannot be tried here: + 1"),
        ];
        foreach (var (selector, verdict) in trials)
        {
            await Browser.Find("#selector").SetValueAsync(selector);
            await Expect(Browser.Find(".matches")).ToHaveTextAsync(verdict);
        }
    }

    [Fact]
    public async Task A_later_snapshot_has_what_changed_in_parts_that_an_earlier_one_copied()
    {
        await ReadTraceOfAsync("GetTitle()", async () =>
        {
            await Show(
                "<div><p id=text>old</p></div><div><p id=away><b>old</b></p></div><div><input></div><div id=pane style='height:20px;overflow:auto'><p style=height:200px></div>"
            );
            await Browser.ExecuteAsync("() => { window.kept = away; kept.remove(); }");
            await Browser.ExecuteAsync(
                """
                () => new Promise(done => {
                  text.firstChild.data = kept.firstChild.textContent = document.querySelector('input').value = 'new';
                  document.body.append(kept);
                  pane.onscroll = () => done();
                  pane.scrollTop = 50;
                })
                """
            );
            await Browser.GetTitleAsync();
        });

        (
            await Eval<string>(
                $"(page => [page.body.textContent.trim(), page.querySelector('input').value, page.querySelector('#pane').scrollTop > 40].join())({Copy})"
            )
        )
            .Should()
            .Be("newnew,new,true");
    }

    [Fact]
    public async Task A_snapshot_runs_nothing_fetches_nothing_and_holds_no_secret()
    {
        var fetched = new ConcurrentQueue<string>();
        var spy = Site.Route(http =>
        {
            fetched.Enqueue($"{http.Request.QueryString}");
            return Task.CompletedTask;
        });
        var (secret, password, token) = ($"S{Guid.NewGuid():N}", $"P{Guid.NewGuid():N}", $"T{Guid.NewGuid():N}");
        var html = await ReadTraceOfAsync("GetTitle()", async () =>
        {
            await Show(
                $"""
                <script src={spy}?script></script><script>top.document.title = 'ran'; // {token}</script>
                <img src={spy}?img onerror="top.document.title = 'ran'"><object data={spy}?object></object>
                <iframe src={spy}?frame></iframe><svg><image href={spy}?svg /></svg>
                <p style='background:url({spy}?css)' title={secret}>Key: <b>{secret[..16]}</b><i>{secret[16..]}</i>!</p>
                <input type=password value={password}><input type=hidden value={token}><meta name=csrf content={token}>
                <input id=key><dialog>Sure?</dialog>
                """
            );
            await Browser.Find("#key").SetValueAsync(new Secret(secret));
            await Browser.ExecuteAsync("document.querySelector('dialog').showModal()");
            await Browser.GetTitleAsync();
            await Browser.NavigateAsync("about:blank");
            fetched.Clear();
        });

        html.Should().NotContainAny(secret[..16], secret[16..], password, token);
        (await Eval<string>($"{Copy}.querySelector('p').textContent")).Should().Be("Key: ********!");
        (await Eval<bool>($"{Copy}.querySelector('dialog').matches(':modal')")).Should().BeTrue();
        (await Eval<string>("document.activeElement.id")).Should().Be("log");
        (await Browser.GetTitleAsync()).Should().Be("trace · Trace");
        fetched.Should().BeEmpty();
    }

    [Fact]
    public async Task A_huge_page_is_cut_with_a_mark_and_an_action_says_what_it_waited_for()
    {
        var html = await ReadTraceOfAsync("Click()", async () =>
        {
            await Show($"<button disabled>Go</button><p title={new string('x', 2_000_001)}></p><p>After");
            await Fails<ElementNotActionableException>(() => Browser.Find("button").WithTimeout(Brief).ClickAsync());
        });

        html.Length.Should().BeLessThan(1_000_000);
        (await TextOf(".screen footer")).Should().Contain("The page was cut at 30,000 elements, 2,000,000 characters");
        (await Eval<string>($"{Copy}.body.innerHTML")).Should().EndWith("<p title=\"…\"></p><p>After</p>");
        (await TextOf("#details .waits")).Should().MatchRegex(@"^For \S+ m?s the element is disabled");
    }

    /// <summary>Leaves the browser at the first step with that text, and gives the trace's file.</summary>
    private async Task<string> ReadTraceOfAsync(string step, Func<Task> record)
    {
        using var scratch = new Scratch();
        await using (await Browser.StartTraceAsync(scratch["trace.html"]))
        {
            await record();
        }

        var html = await File.ReadAllTextAsync(scratch["trace.html"]);
        await Browser.NavigateAsync(Site.Route(Results.Content(html, "text/html").ExecuteAsync));
        await Browser.Find("#search").SetValueAsync(step.TrimEnd(')'));
        await Browser.Find(".row").ClickAsync();
        return html;
    }
}
