using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

[NeedsOnlyAPage]
public sealed class VisualTests : Conformance
{
    private const string Card = """
        <style>@keyframes spin { to { rotate: 1turn } }</style>
        <div id=card style='width:200px;height:100px;background:navy'>
          <div id=clock style='width:50px;height:20px;color:red'>1</div><input style=width:50px autofocus>
          <div id=spinner style='width:20px;height:20px;background:white;animation:spin 1s infinite'></div>
        </div>
        """;

    [Fact]
    public async Task A_baseline_is_written_matched_missed_and_updated()
    {
        using var scratch = new Scratch();
        var options = new ScreenshotMatchOptions
        {
            Mask = [Browser.Find("#clock"), Browser.Find("#absent")],
            Update = false,
        };
        Task Match(Func<ElementExpectation, ElementExpectation> mood) =>
            mood(Expect(Browser.Find("#card"))).ToMatchScreenshotAsync(scratch["card.png"], options);
        await Show(Card);

        var missing = await Fails<ExpectationException>(
            () => Match(it => it.Within(TimeSpan.FromHours(1))),
            scratch["card.png"],
            "has been written"
        );
        missing.Message.Should().NotContain("Waited");
        await Browser.ExecuteAsync("clock.textContent = 2; card.style.background = 'orange'");
        await Fails<ExpectationException>(
            () => Match(it => it.Within(Brief)),
            "of 20000 pixels differ",
            scratch["card.actual.png"],
            scratch["card.diff.png"]
        );
        Directory.GetFiles(scratch.Folder).Should().HaveCount(3);
        await Match(it => it.Not);

        await Soon("card.style.background = 'navy'");
        await Match(it => it);
        Directory.GetFiles(scratch.Folder).Should().ContainSingle();
        (await Eval<string>("`${document.getAnimations().map(a => a.playbackRate)} ${getComputedStyle(clock).filter}`"))
            .Should()
            .Be("1 none");

        await Browser.ExecuteAsync("card.style.width = '150px'");
        var before = await File.ReadAllBytesAsync(scratch["card.png"]);
        await Fails<ExpectationException>(() => Match(it => it.Within(Brief)), "150 by 100", "200 by 100");
        (await File.ReadAllBytesAsync(scratch["card.png"])).Should().Equal(before);
        options = options with { Update = true };
        await Match(it => it.Within(Brief));
        options = options with { Update = false };
        await Match(it => it);
    }

    [Fact]
    public async Task A_page_has_a_baseline_for_its_browser_and_a_damaged_one_is_left_alone()
    {
        using var scratch = new Scratch();
        var options = new ScreenshotMatchOptions { PerBrowser = true, Update = false };
        await Show("<h1>Home</h1>");
        await Expect(Browser).ToMatchScreenshotAsync(scratch["page.png"], options with { Update = true });
        await Expect(Browser).ToMatchScreenshotAsync(scratch["page.png"], options);

        var baseline = scratch.Write(
            $"page.{Browser.Capabilities.BrowserName!.ToLowerInvariant()}.png",
            "not a picture"
        );
        await Fails<ExpectationException>(
            () => Expect(Browser).Not.ToMatchScreenshotAsync(scratch["page.png"], options),
            baseline,
            "damaged"
        );
        (await File.ReadAllTextAsync(baseline)).Should().Be("not a picture");
    }
}
