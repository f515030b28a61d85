using Fluent.Browser.Tracing;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class TracePageTests(TwelveUsers trace) : IClassFixture<TwelveUsers>
{
    [Theory]
    [InlineData("chrome")]
    [InlineData("firefox")]
    public async Task One_selection_is_shown_in_every_panel_and_kept_in_the_address(string name)
    {
        await using var viewer = await Browsers.StartAsync(name);
        await viewer.SetViewportAsync(1280, 720);
        await viewer.NavigateAsync(trace.Url);

        await Expect(viewer.Find("#verdict")).ToHaveTextAsync("1 failed");
        await Expect(viewer.Find(".row.chosen .user")).ToHaveTextAsync("jo");
        (await IsInViewAsync(viewer, ".bar.chosen")).Should().BeTrue();
        (await IsInViewAsync(viewer, ".screen.chosen figcaption")).Should().BeTrue();
        (await NotesAsync(viewer)).Should().Equal([.. Enumerable.Repeat("Lunch?", 10), "", ""]);
        await Expect(viewer.FindAll(".band")).ToHaveTextsAsync(["Offline", "Offline"]);

        // "anna" has "ann" in it, and "Nothing matched" is in no title.
        await viewer.Find("#who").SelectByTextAsync("ann");
        (await viewer.FindAll(".row .user").GetTextsAsync()).Distinct().Should().Equal("ann");
        await viewer.Find("#who").SelectByTextAsync("Everyone");
        await viewer.Find("#search").SetValueAsync("nothing matched");
        (await viewer.FindAll(".row .user").GetTextsAsync()).Should().BeEquivalentTo("jo", "kim");

        await viewer.Find("#search").SetValueAsync("↑ Lunch");
        await viewer.Find(".row").ClickAsync();
        await Expect(viewer.FindAll(".arrow.chosen")).ToHaveCountAsync(9);
        (await viewer.Find(".journey").GetTextAsync()).Should().Contain("Reached bob after").And.NotContain("kim");

        await viewer.Find("#search").SetValueAsync("Click(");
        await viewer.Find(".row").ClickAsync();
        (await NotesAsync(viewer)).Should().AllBe("");
        await Expect(viewer.Find("#details mark"))
            .ToHaveTextAsync("await users[\"ann\"].Find(\"button\").ClickAsync();");
        var step = await viewer.Find(".bar.chosen").GetAttributeAsync("data-step");
        await viewer.WaitUntilAsync(async () => (await viewer.GetUrlAsync()).Contains($"#step={step}&text=Click"));
        await viewer.NavigateAsync("about:blank");
        await viewer.BackAsync();
        await Expect(viewer.Find("#search")).ToHaveValueAsync("Click(");
        await Expect(viewer.FindAll(".row code")).ToHaveTextsAsync(["Find(\"button\").Click()"]);
        await Expect(viewer.FindAll(".marks .press")).ToHaveCountAsync(1);
    }

    [Theory]
    [InlineData("chrome")]
    [InlineData("firefox")]
    public async Task A_drag_from_a_bar_scrubs_and_an_enlarged_screen_follows_and_fits(string name)
    {
        await using var viewer = await Browsers.StartAsync(name);
        await viewer.SetViewportAsync(1280, 720);
        await viewer.NavigateAsync($"{trace.Url}#step=1");

        await viewer.Find("aria/Enlarge the screen of anna").PressAsync("Enter");
        await viewer.Find(".bar").DragToAsync(viewer.FindAll("#labels span")[^1]);
        await viewer.WaitUntilAsync(async () => (await viewer.GetUrlAsync()).Contains("#at="));
        for (var press = 0; press < 20; press++)
        {
            await viewer.PressAsync("ArrowRight");
        }

        (await NotesAsync(viewer)).Should().Equal("Lunch?");
        (await viewer.Find("#details h2").GetTextAsync())
            .Should()
            .Be(await viewer.Find(".row.chosen code").GetTextAsync());
        (
            await viewer.ExecuteAsync<bool>(
                "document.querySelector('iframe').getBoundingClientRect().bottom < innerHeight"
            )
        )
            .Should()
            .BeTrue();

        await viewer.SetViewportAsync(420, 600);
        await viewer.NavigateAsync("about:blank");
        await viewer.NavigateAsync(trace.Url);
        await viewer.PressAsync("ArrowUp");
        (await viewer.ExecuteAsync<int[]>("[scrollY, Math.max(0, document.documentElement.scrollWidth - innerWidth)]"))
            .Should()
            .Equal(0, 0);
    }

    [Fact]
    public async Task A_step_never_shows_a_picture_from_after_the_next_action()
    {
        TraceEntry[] entries =
        [
            new(TraceKind.Picture, 0, 100) { End = 110, Picture = [1] },
            new(TraceKind.Command, 0, 200)
            {
                End = 300,
                Title = "First",
                Changes = true,
            },
            new(TraceKind.Command, 0, 310)
            {
                End = 400,
                Title = "Second",
                Changes = true,
            },
            new(TraceKind.Picture, 0, 900) { End = 950, Picture = [2] },
        ];
        await using var viewer = await OpenAsync(entries);

        await viewer.Find("code=First").ClickAsync();
        await Expect(viewer.Find("figcaption time")).ToHaveTextAsync("at 0.100 s");
        await viewer.Find("code=Second").ClickAsync();
        await Expect(viewer.Find("figcaption time")).ToHaveTextAsync("at 0.900 s");
    }

    [Fact]
    public async Task Of_100_000_messages_only_those_in_view_are_elements()
    {
        var messages = Enumerable
            .Range(0, 100_000)
            .Select(number => new TraceEntry(TraceKind.Socket, 0, number / 100.0) { Title = $"↓ note {number}" });
        await using var viewer = await OpenAsync(messages);

        await Expect(viewer.Find("#details h2")).ToHaveTextAsync("↓ note 99999");
        (await viewer.ExecuteAsync<int>("document.querySelectorAll('*').length")).Should().BeLessThan(1500);
    }

    private static async Task<IBrowser> OpenAsync(IEnumerable<TraceEntry> entries)
    {
        using var scratch = new Scratch();
        var header = new TraceHeader("made", null, default, 1000, "data-testid", [new("ann", "chrome", [])]);
        await TracePage.WriteAsync(scratch["made.html"], header, new TraceData(new([])).LinesOf(entries));
        var viewer = await Browsers.StartAsync("chrome");
        await viewer.NavigateAsync(new Uri(scratch["made.html"]).AbsoluteUri);
        return viewer;
    }

    private static Task<string[]> NotesAsync(IBrowser viewer) =>
        viewer.ExecuteAsync<string[]>(
            "[...document.querySelectorAll('iframe')].map(frame => frame.contentDocument.querySelector('ul').textContent)"
        );

    private static Task<bool> IsInViewAsync(IBrowser viewer, string css) =>
        viewer.ExecuteAsync<bool>(
            $$"""
            (element => {
              const { x, y, width, height } = element.getBoundingClientRect();
              return document.elementsFromPoint(x + width / 2, y + height / 2).includes(element);
            })(document.querySelector('{{css}}'))
            """
        );
}
