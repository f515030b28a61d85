using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace WindowsProgram;

/// <summary>What sessions read and write on this system: files, and the sockets of a group's relays.</summary>
internal static class SessionChecks
{
    private static readonly byte[] PngSignature = [0x89, .. "PNG\r\n\u001a\n"u8];

    public static async Task FilesAsync()
    {
        var workspace = new Workspace();
        using var site = new Site();
        var options = Workspace.Options with { DownloadFolder = workspace[@"saved é\"] };
        await using (var browser = await Remote.StartAsync(Workspace.Chrome, options))
        {
            await using (await browser.StartTraceAsync(workspace[@"traces é\trace.html"]))
            {
                await browser.NavigateAsync(site.Url);
                await UploadAsync(browser, workspace["given é.txt"]);
                await DownloadAsync(browser, workspace[@"saved é\résumé 1.txt"]);
                await DownloadAsync(browser, workspace[@"saved é\résumé 1 (2).txt"]);
            }

            (await File.ReadAllTextAsync(workspace[@"traces é\trace.html"])).Should().Contain("Upload");
            await browser.ScreenshotAsync(new() { Path = workspace["pictures é/page.png"] });
            (await File.ReadAllBytesAsync(workspace[@"pictures é\page.png"])).Should().StartWith(PngSignature);
            await CarryStateAsync(browser, site, workspace[@"state é\ann.json"]);
        }

        workspace.AssertNothingIsLeft();
    }

    public static async Task TwoUsersAsync()
    {
        var workspace = new Workspace();
        using var site = new Site();
        await using (var users = await MultiRemote.StartAsync(["ann", "bob"], Workspace.Chrome, Workspace.Options))
        {
            await users.NavigateAsync(site.Url);
            await SayAsync(users["ann"], "Grüß dich");
            await Expect(users.Find("#board")).ToHaveTextAsync("Grüß dich");

            await users["bob"].ThrottleNetworkAsync(NetworkConditions.Offline);
            await SayAsync(users["ann"], "still there?");
            await Expect(users["ann"].Find("#board")).ToHaveTextAsync("Grüß dich, still there?");
            (await users["bob"].Find("#board").GetTextAsync()).Should().Be("Grüß dich");

            await users["bob"].ThrottleNetworkAsync(NetworkConditions.Online);
            await Expect(users.Find("#board")).ToHaveTextAsync("Grüß dich, still there?");
            workspace.StandIns.Should().ContainSingle();
        }

        workspace.AssertNothingIsLeft();
    }

    private static async Task SayAsync(IBrowser user, string text)
    {
        await user.Find("#text").SetValueAsync(text);
        await user.Find("button").ClickAsync();
    }

    private static async Task UploadAsync(IBrowser browser, string path)
    {
        await File.WriteAllTextAsync(path, "content");
        await browser.Find("[type=file]").UploadAsync([path]);

        var content = await browser.ExecuteAsync<string>("document.querySelector('[type=file]').files[0].text()");
        content.Should().Be("content");
    }

    private static async Task DownloadAsync(IBrowser browser, string expectedPath)
    {
        var download = await browser.WaitForEventAsync<DownloadFinished>(() => browser.Find("a").ClickAsync());

        download.Path.Should().Be(expectedPath);
        (await File.ReadAllTextAsync(expectedPath)).Should().Be("notes");
    }

    private static async Task CarryStateAsync(IBrowser browser, Site site, string path)
    {
        // Twice, since replacing a file is where Windows differs.
        await browser.SaveStateAsync(path);
        await browser.ExecuteAsync<string>("localStorage.name = 'Zoë'");
        await browser.SaveStateAsync(path);

        await using var other = await browser.NewSessionAsync();
        await other.LoadStateAsync(path);
        await other.NavigateAsync(site.Url);
        (await other.ExecuteAsync<string>("localStorage.name")).Should().Be("Zoë");
    }
}
