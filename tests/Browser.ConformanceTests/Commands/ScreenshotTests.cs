namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class ScreenshotTests : Conformance
{
    private const string Describe = """
        async data => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), c => c.charCodeAt(0))]));
          const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
          canvas.drawImage(image, 0, 0);
          const colour = (x, y) => canvas.getImageData(x, y, 1, 1).data.slice(0, 3).join();
          return `${image.width}x${image.height} ${colour(0, 0)} ${colour(image.width - 1, image.height - 1)}`;
        }
        """;

    [Fact]
    public async Task An_element_below_the_fold_is_shown_exactly_and_saved()
    {
        using var scratch = new Scratch();
        await Show("<div style='margin:200vh 50px;width:120px;height:80px;background:navy'></div>");
        var png = await Browser.Find("div").ScreenshotAsync(new() { Path = scratch["new/box.png"] });

        (await Browser.ExecuteAsync<string>(Describe, [png])).Should().Be("120x80 0,0,128 0,0,128");
        (await File.ReadAllBytesAsync(scratch["new/box.png"])).Should().Equal(png);
    }

    [Fact]
    public async Task An_element_in_a_frame_is_shown_exactly()
    {
        var inner = TestSite.CrossSite(
            Site.Page("<div style='margin:20px;width:60px;height:40px;background:lime'></div>")
        );
        await Show($"<iframe src='{inner}' style='margin:40px;border:9px solid'></iframe>");
        var png = await Browser.Find("iframe").Frame().Find("div").ScreenshotAsync();

        (await Browser.ExecuteAsync<string>(Describe, [png])).Should().Be("60x40 0,255,0 0,255,0");
    }

    [Fact, Smoke]
    public async Task A_page_is_shown_as_far_as_the_viewport_or_whole()
    {
        await Show(
            "<html style=scrollbar-width:none><body style=margin:0>"
                + "<div style='height:1900px;background:red'></div>"
                + "<div style='height:100px;background:blue'></div>"
        );
        var (width, height) = (await Eval<int>("innerWidth"), await Eval<int>("innerHeight"));

        (await Browser.ExecuteAsync<string>(Describe, [await Browser.ScreenshotAsync()]))
            .Should()
            .Be($"{width}x{height} 255,0,0 255,0,0");
        (await Browser.ExecuteAsync<string>(Describe, [await Browser.ScreenshotAsync(new() { FullPage = true })]))
            .Should()
            .Be($"{width}x2000 255,0,0 0,0,255");
    }
}
