namespace ConformanceTests.Commands;

public sealed class DownloadTests : Conformance
{
    [Fact]
    public Task A_download_is_reported_when_whole_stays_in_its_folder_and_replaces_nothing() =>
        Needs(Ability.Downloads, async () =>
        {
            using var scratch = new Scratch();
            var url = Site.Route(async http =>
            {
                http.Response.Headers.ContentDisposition = "attachment; filename=\"../../report.bin\"";
                await http.Response.Body.WriteAsync(new byte[100_000]);
                await Task.Delay(200);
                await http.Response.Body.WriteAsync(new byte[100_000]);
            });
            await using var browser = await Remote.StartAsync(
                Capabilities,
                Options with
                {
                    DownloadFolder = scratch.Folder,
                }
            );
            await browser.NavigateAsync(Site.Page($"<a href='{url}'>Report</a>"));

            var first = await browser.WaitForEventAsync<DownloadFinished>(() => browser.Find("a").ClickAsync());
            new FileInfo(first.Path).Length.Should().Be(200_000);
            var second = await browser.WaitForEventAsync<DownloadFinished>(() => browser.Find("a").ClickAsync());

            first.FileName.Should().EndWith("report.bin");
            Directory
                .GetFiles(scratch.Folder)
                .Should()
                .BeEquivalentTo(first.Path, second.Path)
                .And.OnlyHaveUniqueItems();
        });

    [Fact]
    public Task A_download_that_the_page_makes_goes_with_its_session() => Needs(Ability.Downloads, async () =>
        {
            await Show(
                "<a id=save download=é.txt>Save</a>"
                    + "<script>save.href = URL.createObjectURL(new Blob(['notes']))</script>"
            );
            var download = await Browser.WaitForEventAsync<DownloadFinished>(() => Browser.Find("a").ClickAsync());
            (download.FileName, await File.ReadAllTextAsync(download.Path)).Should().Be(("é.txt", "notes"));

            await Browser.DisposeAsync();
            File.Exists(download.Path).Should().BeFalse();
        });
}
