namespace ConformanceTests.Edges;

[NeedsOnlyAPage]
public sealed class PictureTests : Conformance
{
    private const string SizeAndColours = """
        async data => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), c => c.charCodeAt(0))]));
          const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
          canvas.drawImage(image, 0, 0);
          const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
          return `${image.width}x${image.height} in ${new Set(pixels).size} colour(s)`;
        }
        """;

    [Theory]
    [InlineData("box.animate([{ translate: '-900px' }, { translate: '0px' }], 4000)")]
    [InlineData(
        "let left = -600; (function step() { box.style.left = `${left += 20}px`; left < 0 && requestAnimationFrame(step) })()"
    )]
    public async Task An_element_that_slides_in_is_taken_once_it_rests(string slide)
    {
        await Show("<div id=box style='position:absolute;left:0;width:90px;height:30px;background:navy'></div>");
        await Browser.ExecuteAsync($"() => {{ {slide} }}");

        (await DescribeAsync(Browser.Find("#box"))).Should().Be("90x30 in 1 colour(s)");
    }

    [Fact]
    public async Task A_fixed_element_is_taken_in_a_page_with_no_doctype()
    {
        const string Page = "<div style='position:fixed;top:150px;width:90px;height:30px;background:navy'></div>";
        await Browser.NavigateAsync(Site.Route(Results.Content(Page, "text/html").ExecuteAsync));

        (await DescribeAsync(Browser.Find("div"))).Should().Be("90x30 in 1 colour(s)");
    }

    [Fact]
    public async Task An_element_that_stays_off_the_page_is_refused()
    {
        await Show("<div style='position:absolute;left:-500px;width:90px;height:30px'></div>");
        await Fails<ElementNotActionableException>(
            () => Browser.Find("div").WithTimeout(Brief).ScreenshotAsync(),
            "out of sight"
        );
    }

    [Theory]
    [InlineData(
        "<section style='width:150px;height:100px;overflow:auto;scrollbar-width:none;border:5px solid red'>",
        "150x100"
    )]
    [InlineData(
        "<html style=overflow:hidden><body style='margin:0;width:400px;height:120px;overflow:auto;scrollbar-width:none'>",
        "300x120"
    )]
    public async Task What_a_pane_hides_of_an_element_is_left_out(string pane, string size)
    {
        await Show($"{pane}<div style='width:300px;height:900px;background:navy'></div>");
        (await DescribeAsync(Browser.Find("div"))).Should().Be($"{size} in 1 colour(s)");
    }

    [Fact]
    public async Task What_a_frame_hides_of_an_element_is_left_out()
    {
        var inner = Site.Page(
            "<html style=scrollbar-width:none><body style=margin:0><div style='width:80px;height:900px;background:navy'>"
        );
        await Show($"<iframe src='{inner}' style=height:110px></iframe>");

        (await DescribeAsync(Browser.Find("iframe").Frame().Find("div"))).Should().Be("80x110 in 1 colour(s)");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_picture_is_taken_while_the_page_goes_from_site_to_site(bool fullPage)
    {
        var hops = 0;
        var here = "";
        here = Site.Route(http =>
        {
            var hop = Interlocked.Increment(ref hops);
            var next = hop % 2 == 0 ? here : TestSite.CrossSite(here);
            var leave = hop < 12 ? $"<script>setTimeout(() => location = '{next}', {hop * 15})</script>" : "";
            return Results.Content($"<!doctype html><p>{hop}{leave}", "text/html").ExecuteAsync(http);
        });
        await Show("");
        await Browser.ExecuteAsync("url => { setTimeout(() => location = url) }", [here]);

        while (hops < 12)
        {
            (await Browser.ScreenshotAsync(new() { FullPage = fullPage })).Should().StartWith([0x89, (byte)'P']);
        }

        // An interrupted picture must leave the screen as it was, or input would not find this frame.
        var frame = TestSite.CrossSite(Site.Page("<button onclick='this.textContent = `Done`'>Go</button>"));
        await Browser.Find("p=12").WaitForExistAsync();
        await Show($"<iframe src='{frame}' style='margin-top:200vh'></iframe>");
        var button = Browser.Find("iframe").Frame().Find("button");
        await button.ClickAsync();
        (await button.GetTextAsync()).Should().Be("Done");
    }

    private async Task<string> DescribeAsync(IElement element) =>
        await Browser.ExecuteAsync<string>(SizeAndColours, [await element.ScreenshotAsync()]);
}
