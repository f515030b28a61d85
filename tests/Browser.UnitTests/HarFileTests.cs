using System.IO.Compression;
using System.Text;
using TestKit;

namespace UnitTests;

public sealed class HarFileTests
{
    // What the tools differ in: pseudo-headers, base64, a cached body, a failure, and a body in a file of its own.
    private const string Recording = """
        { "log": { "entries": [
          { "request": { "method": "GET", "url": "https://shop.test/a?token=1#top" },
            "response": { "status": 200, "headers": [{ "name": ":status", "value": "200" }, { "name": "content-encoding", "value": "br" }],
              "content": { "mimeType": "image/png", "encoding": "base64", "text": "aGk=" } } },
          { "request": { "method": "GET", "url": "https://shop.test/b" },
            "response": { "status": 304, "headers": [{ "name": "Content-Type", "value": "text/css; charset=iso-8859-1" }], "content": { "text": "é" } } },
          { "request": { "method": "GET", "url": "https://shop.test/c" }, "response": { "status": -1 } },
          { "request": { "method": "POST", "url": "https://shop.test/d", "postData": { "text": "x" } },
            "response": { "status": 201, "headers": [], "content": { "_file": "body.json" } } } ] } }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Each_tools_way_of_writing_one_is_read(bool isZipped)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["in"]);
        var path = scratch.Write("in/har.har", $"\uFEFF{Recording}");
        scratch.Write("in/body.json", "{}");
        await ZipFile.CreateFromDirectoryAsync(scratch["in"], scratch["har.zip"]);

        var entries = await HarFile.ReadAsync(isZipped ? scratch["har.zip"] : path, CancellationToken.None);

        entries
            .Select(entry =>
                $"{entry.Url} {entry.Body} {entry.Response?.Status} {string.Concat(entry.Response?.Headers.Values ?? [])} {entry.Response?.BodyText}".Trim()
            )
            .Should()
            .Equal(
                "https://shop.test/a?token=********  200 image/png hi",
                "https://shop.test/b  200 text/css; charset=utf-8 é",
                "https://shop.test/c",
                "https://shop.test/d x 201  {}"
            );
    }

    [Theory]
    [InlineData("] } }", "", "not JSON at line")]
    [InlineData("\"log\"", "\"blog\"", "log.entries")]
    [InlineData("aGk=", "*", "log.entries[0]")]
    [InlineData("\"https://shop.test/c\"", "null", "log.entries[2]")]
    [InlineData("body.json", "gone.json", "gone.json")]
    [InlineData("body.json", "../outside.json", "damaged at log.entries[3]")]
    public async Task A_damaged_one_is_named_with_its_fault(string part, string replacement, string fault)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("shop.har", Recording.Replace(part, replacement, StringComparison.Ordinal));

        var error = await Assert.ThrowsAsync<InvalidDataException>(() =>
            HarFile.ReadAsync(path, CancellationToken.None)
        );

        error.Message.Should().ContainAll(path, fault);
    }

    [Fact]
    public async Task The_kept_recording_of_our_own_opens()
    {
        var entries = await HarFile.ReadAsync(
            Path.Combine(AppContext.BaseDirectory, "Formats", "recording-1.2.har"),
            CancellationToken.None
        );

        entries
            .Select(entry => (entry.Method, new Uri(entry.Url).PathAndQuery, entry.Body, entry.Response?.Status))
            .Should()
            .Equal(
                ("GET", "/shop", null, 200),
                ("POST", "/order?token=********", """{"item":"café","password":"********"}""", 201),
                ("GET", "/logo", null, 200)
            );
        entries[1].Response!.BodyText.Should().Be("""{"id":7}""");
        entries[2].Response!.Body.ToArray().Should().Equal(0x89, 0xff, 0);
    }

    [Fact]
    public void A_mangled_one_is_read_or_refused()
    {
        using var scratch = new Scratch();
        scratch.Write("body.json", "{}");

        Fuzz.Mangled(Recording).ToList().ForEach(json => ReadOrRefuse(scratch, Encoding.UTF8.GetBytes(json)));
    }

    [Fact]
    public void A_mangled_zip_is_read_or_refused()
    {
        using var scratch = new Scratch();
        using var good = new MemoryStream();
        using (var zip = new ZipArchive(good, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in new[] { ("har.har", Recording), ("body.json", "{}") })
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var file = new StreamWriter(entry.Open());
                file.Write(content);
            }
        }

        Fuzz.Mangled(good.ToArray()).Holds(bytes => ReadOrRefuse(scratch, bytes), count: 3000);
    }

    private static void ReadOrRefuse(Scratch scratch, byte[] content)
    {
        File.WriteAllBytes(scratch["shop.har"], content);
        Fuzz.AnswersOrRefuses<InvalidDataException>(Encoding.Latin1.GetString(content), () =>
            HarFile.ReadAsync(scratch["shop.har"], CancellationToken.None).GetAwaiter().GetResult()
        );
    }
}
