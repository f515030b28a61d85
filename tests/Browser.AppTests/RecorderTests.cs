using System.Text.Json;
using Fluent.Browser.Tool;

namespace AppTests;

/// <summary>The test plays the person, with trusted input. What is recorded then runs under each framework.</summary>
public sealed class RecorderTests(BundledPages pages, MudBlazorTests.App mud)
    : IClassFixture<BundledPages>,
        IClassFixture<MudBlazorTests.App>
{
    private const string Password = "correct horse";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly RecordedSuites _suites = new();

    [Fact]
    public async Task A_chat_a_form_and_a_log_in_are_recorded_and_pass_in_strict_mode()
    {
        Offline.Enforce();
        var chat = await RecordAsync(
            "ChatTests",
            pages.UrlOf("chat?transport=WebSockets&user=guest"),
            ["ann", "bob"],
            ChatAsync
        );
        var order = await RecordAsync("OrderTests", mud.Origin, [], OrderAsync);
        var logIn = await RecordAsync("LogInTests", LogInPage(), [], LogInAsync);

        var reports = await _suites.RunAsync(("TEST_PASSWORD", Password));

        chat.Should().Contain("""await Expect(users["bob"].""").And.Contain("""await Expect(users["ann"].""");
        order.Should().Contain("ToHaveTextAsync(\"Large|Lisbon|15|2|True|Ring twice\")");
        logIn.Should().NotContain(Password).And.Contain("ToHaveTextAsync(\"Welcome\")");
        reports
            .Should()
            .HaveCount(5)
            .And.AllSatisfy(report => report.Should().Contain("tests=\"3\" failures=\"0\" errors=\"0\" skipped=\"0\""));
    }

    private static async Task ChatAsync(Recorder recorder, IBrowser[] users)
    {
        string[] messages = ["Hi \"Bob\" {0} \\o/", "Hello"];
        foreach (var lane in (int[])[0, 1])
        {
            await users[lane].Find("output=connected").WaitForExistAsync();
            await AssertAsync(recorder, lane, "Find(\"output\")", "Text");
        }

        foreach (var (lane, message) in messages.Index())
        {
            await users[lane].Find("input").ClickAsync();
            await users[lane].TypeAsync($"{message}\n");

            var quoted = message.Split(' ')[0];
            StepCode? Offer() =>
                recorder.Test.Offers.FirstOrDefault(offer =>
                    offer.Lane != lane && offer.Code.Contains(quoted, StringComparison.Ordinal)
                );
            await Expect(() => Task.FromResult(Offer() is not null)).Within(Patience).ToEqualAsync(true);
            await recorder.HandleAsync(
                "accept",
                JsonSerializer.SerializeToElement(new { step = Offer()!.Step }),
                default
            );
        }
    }

    private static async Task OrderAsync(Recorder recorder, IBrowser[] users)
    {
        using var scratch = new Scratch();
        var page = users[0];
        await page.Find("#size .mud-select").ClickAsync();
        await page.Find(".mud-list-item=Large").ClickAsync();
        await page.Find(Selector.Label("City")).TypeAsync("lis");
        await Expect(page.FindAll(".mud-popover-open .mud-list-item")).ToHaveTextsAsync(["Lisbon"]);
        await page.Find(".mud-list-item=Lisbon").ClickAsync();
        await page.Find(Selector.Label("Date")).ClickAsync();
        await page.Find("button.mud-day=15").ClickAsync();
        await page.Find("td=2").ClickAsync();
        await page.Find("button=Order").ClickAsync();
        await page.Find("button=Confirm").ClickAsync();
        await page.Find("input[type=file]").UploadAsync([scratch.Write("note.txt", "Ring twice")]);
        await Expect(page.Find("#order")).ToHaveTextAsync("Large|Lisbon|15|2|True|Ring twice");
        await AssertAsync(recorder, 0, "#order", "Text");
    }

    private static async Task LogInAsync(Recorder recorder, IBrowser[] users)
    {
        var page = users[0];
        var first = await page.GetWindowHandleAsync();
        await page.Find("button").ClickAsync();
        await page.SwitchWindowAsync("Account");
        await page.Find("iframe").Frame().Find("input").TypeAsync($"{Password}\n");
        await page.SwitchWindowAsync(first);
        await page.Find("p=Welcome").ClickAsync(new() { Modifiers = KeyModifiers.Shift });
        await AssertAsync(recorder, 0, "p", "Text");
    }

    private static Task AssertAsync(Recorder recorder, int lane, string chain, string check) =>
        recorder.HandleAsync(
            "assert",
            JsonSerializer.SerializeToElement(
                new
                {
                    lane,
                    chain,
                    check,
                }
            ),
            default
        );

    /// <summary>With a pop-up, a frame, a password and a dialog, which the applications lack.</summary>
    private string LogInPage()
    {
        var form = pages.Site.Page(
            $"""
            <form onsubmit="if (key.value === '{Password}') top.opener.note.textContent = 'Welcome'; return false">
            <label>Password <input id=key type=password></label></form>
            """
        );
        var popUp = pages.Site.Page($"<title>Account</title><iframe src='{form}'></iframe>");
        return pages.Site.Page(
            $"""<button onclick="confirm('Log in?') && window.open('{popUp}')">Log in</button><p id=note>"""
        );
    }

    /// <returns>The code, for NUnit.</returns>
    private async Task<string> RecordAsync(
        string name,
        string url,
        string[] users,
        Func<Recorder, IBrowser[], Task> play
    )
    {
        var plan = new RecordingPlan(new Uri(url), Path.Combine(_suites.FolderOf("nunit"), $"{name}.cs"))
        {
            Users = users,
            Capabilities = Loopback.Chrome.With("acceptInsecureCerts", true),
            Options = new() { WaitTimeout = Patience },
        };
        var recorder = await Recorder.StartAsync(plan, default);
        await using (recorder)
        {
            await play(recorder, [.. recorder.Users.Select(user => user.Client.Browser)]);
        }

        var files = Path.Combine(_suites.FolderOf("nunit"), plan.FilesFolder);
        foreach (var framework in RecordedSuites.Frameworks.Skip(1))
        {
            var folder = _suites.FolderOf(framework);
            var writer = new TestWriter(plan with { Framework = TestFramework.ByName[framework] }, recorder.Steps, _ =>
                true
            );
            await File.WriteAllTextAsync(Path.Combine(folder, $"{name}.cs"), writer.Write([]).Code);
            if (Directory.Exists(files))
            {
                Directory.CreateSymbolicLink(Path.Combine(folder, plan.FilesFolder), files);
            }
        }

        return await File.ReadAllTextAsync(plan.Output);
    }
}
