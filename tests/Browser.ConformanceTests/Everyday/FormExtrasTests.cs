using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Everyday;

[NeedsOnlyAPage]
public sealed class FormExtrasTests : Conformance
{
    private const string Report = """
        <output></output><script>
        const report = async files => document.querySelector('output').textContent =
          await Promise.all([...files].map(async file => `${file.webkitRelativePath || file.name} ${file.type} ${await file.text()}`));
        const detached = () => Object.assign(document.createElement('input'), { type: 'file', onchange: event => report(event.target.files) });
        </script>
        """;

    [Theory]
    [InlineData("<label id=it>Attach<input type=file hidden onchange='report(this.files)'></label>")]
    [InlineData("<button id=it onclick='this.remove(); setTimeout(() => detached().click(), 50)'>Attach</button>")]
    [InlineData("<button id=it onclick='detached().showPicker()'>Attach</button>")]
    public async Task A_file_chooser_is_answered_however_it_opens(string opener)
    {
        using var scratch = new Scratch();
        await Show(opener + Report);

        await Browser.Find("#it").ChooseFilesAsync([scratch.Write("a b.txt", "hello")]);

        await Expect(Browser.Find("output")).ToHaveTextAsync("a b.txt text/plain hello");
        (
            await Eval<bool>(
                "Object.hasOwn(HTMLInputElement.prototype, 'click') || document.documentElement.children.length > 2"
            )
        )
            .Should()
            .BeFalse();
    }

    [Theory]
    [InlineData("<textarea id=editor></textarea>")]
    [InlineData("<div id=editor contenteditable><p>Draft</p></div>")]
    public async Task An_editor_takes_dropped_files_without_asking_for_them(string editor)
    {
        using var scratch = new Scratch();
        await Show($"<form ondrop='report(event.dataTransfer.files); return false'>{editor}</form>{Report}");

        await Browser.Find("#editor").DropFilesAsync([scratch.Write("a.txt", "1")]);

        await Expect(Browser.Find("output")).ToHaveTextAsync("a.txt text/plain 1");
    }

    [Fact]
    public async Task Files_come_from_memory_a_folder_or_a_drop()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["photos/old"]);
        string[] files = [scratch.Write("photos/a.txt", "1"), scratch.Write("photos/old/b.txt", "2")];
        await Show(
            "<input id=one type=file onchange='report(this.files)'><input id=all type=file webkitdirectory onchange='report(this.files)'>"
                + "<div ondragover='return false' ondrop='report(event.dataTransfer.files); return false'>Drop here</div><p>Not here</p>"
                + $"<button onclick='detached().click()'>Attach</button>{Report}"
        );
        var output = Expect(Browser.Find("output"));

        await Browser.Find("#one").UploadFromMemoryAsync([new("é.json", "{}")]);
        await output.ToHaveTextAsync("é.json application/json {}");
        await Browser.Find("#all").UploadFolderAsync(scratch["photos"]);
        await output.ToHaveTextAsync("photos/a.txt text/plain 1,photos/old/b.txt text/plain 2");
        await Browser.Find("div").DropFilesAsync(files);
        await output.ToHaveTextAsync("a.txt text/plain 1,b.txt text/plain 2");

        await Fails<ElementNotActionableException>(() => Browser.Find("p").DropFilesAsync(files), "takes no drop");
        await Fails<ElementNotActionableException>(
            () => Browser.Find("#one").UploadFolderAsync(scratch["photos"]),
            "webkitdirectory"
        );
        await Fails<ElementNotActionableException>(
            () => Browser.Find("button").ChooseFilesAsync(files),
            "takes one file"
        );
        await Fails<ElementNotActionableException>(
            () => Browser.Find("p").WithTimeout(Brief).ChooseFilesAsync(files),
            "no file chooser"
        );
        Assert.Throws<ArgumentException>(() => new MemoryFile("../up.txt", ""));
    }

    [Fact]
    public async Task Options_are_deselected_where_several_may_be_chosen()
    {
        await Show(
            "<select id=many multiple onchange='document.title += 1'><option selected value=a>Ham<option selected value=b>Egg"
                + "<option selected value=c>Fig</select><select id=one><option>Only</select>"
        );
        var many = Browser.Find("#many");

        await many.DeselectByTextAsync("Egg");
        await many.DeselectByValueAsync("a");
        await many.DeselectByValueAsync("a");

        await Expect(many).ToHaveValuesAsync(["c"]);
        (await Browser.GetTitleAsync()).Should().Be("11");
        await Fails<ElementNotActionableException>(() => Browser.Find("#one").DeselectAllAsync(), "takes one option");
    }

    [Fact]
    public async Task A_list_that_draws_only_what_shows_is_scrolled_to_a_row_below_or_above()
    {
        await Show(
            """
            <div id=list style=height:300px;overflow:auto><div id=rows style=height:3000px;position:relative></div></div><script>
            (list.onscroll = () => rows.innerHTML = Array.from({ length: 11 }, (_, i) => Math.floor(list.scrollTop / 30) + i)
              .filter(row => row < 100).map(row => `<p style='position:absolute;margin:0;top:${row * 30}px'>Row ${row}</p>`).join(''))();
            </script>
            """
        );
        var list = Browser.Find("#list");

        await list.ScrollToRowAsync("p=Row 77");
        (await list.Find("p=Row 77").IsInViewportAsync()).Should().BeTrue();
        await list.ScrollToRowAsync("p=Row 2");
        (await list.Find("p=Row 2").IsInViewportAsync()).Should().BeTrue();
        await Fails<ElementNotFoundException>(
            () => list.WithTimeout(Brief).ScrollToRowAsync("p=Row 500"),
            "Row 500",
            "was scrolled"
        );
    }

    [Fact]
    public async Task Numpad_keys_type_and_a_media_key_is_pressed_or_refused()
    {
        await Show("<input onkeydown='document.title += ` ${event.code}`'>");
        foreach (var key in new[] { "Numpad7", "NumpadAdd", "NumpadEnter" })
        {
            await Browser.Find("input").PressAsync(key);
        }

        var refusal = await Record.ExceptionAsync(() => Browser.PressAsync("MediaPlayPause"));

        (await Browser.Find("input").GetValueAsync()).Should().Be("7+");
        (await Browser.GetTitleAsync())
            .Should()
            .Be($"Numpad7 NumpadAdd NumpadEnter{(refusal is UnsupportedCommandException ? "" : " MediaPlayPause")}");
    }

    [Fact]
    public async Task The_ARIA_snapshot_is_read_as_the_matcher_takes_it()
    {
        await Show("<nav><h2>Menu: all</h2><a href=/cart>Cart</a></nav>");
        var snapshot = await Browser.Find("nav").GetAriaSnapshotAsync();

        snapshot
            .Should()
            .Be("- navigation:\n  - heading \"Menu: all\" [level=2]\n  - link \"Cart\":\n    - /url: /cart");
        await Expect(Browser.Find("nav")).ToMatchAriaSnapshotAsync(snapshot, whole: true);
    }

    [Fact]
    public async Task A_screenshot_is_clipped_to_a_part_of_the_document_and_may_be_a_JPEG()
    {
        const string Size =
            "async data => { const { width, height } = await createImageBitmap(new Blob([Uint8Array.from(atob(data), c => c.charCodeAt(0))])); return `${width}x${height}` }";
        await Show("<div style=height:3000px></div>");

        var jpeg = await Browser.ScreenshotAsync(new() { Clip = new(10, 2000, 70, 40), JpegQuality = 50 });

        jpeg.Should().StartWith([0xFF, 0xD8]);
        (await Browser.ExecuteAsync<string>(Size, [jpeg])).Should().Be("70x40");
        await Fails<ArgumentException>(
            () => Browser.ScreenshotAsync(new() { Clip = new(0, 9000, 5, 5) }),
            "outside the page"
        );
    }
}
