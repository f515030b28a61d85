using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Inspecting;

/// <summary>The test's own browser is the person's, and shows the inspector of other sessions.</summary>
public sealed class InspectorTests : Conformance
{
    private static RemoteOptions Inspectable => Options with { Inspector = new() { OpensInCI = true } };

    [Fact]
    public async Task It_shows_each_user_marks_matches_steps_and_resumes()
    {
        await using var users = await MultiRemote.StartAsync(
            new Dictionary<string, Capabilities> { ["ann"] = Capabilities, ["<i>bob"] = Capabilities },
            Inspectable
        );
        await users["ann"].NavigateAsync(Site.Page("<input><p>One<p>Two"));
        await users["<i>bob"].NavigateAsync(Site.Page("<input><p>&lt;img>"));
        await users["ann"].Find("input").SetValueAsync(new Secret("hunter22"));
        await users["<i>bob"].Find("p=<img>").ClickAsync();

        var test = await OpenAsync(users["ann"], async () =>
        {
            await users.InspectAsync();
            await users["<i>bob"].Find("input").SetValueAsync("First");
            await users["<i>bob"].Find("input").SetValueAsync("Second");
        });

        await Expect(Browser.FindAll("figure .user")).ToHaveTextsAsync(["ann", "<i>bob"]);
        await Expect(Browser.FindAll(".row code").WithoutText("Navigate"))
            .ToHaveTextsAsync(["""Find("input").SetValue(********)""", """Find("p=<img>").Click()"""]);
        await Browser.Find("#chain").SetValueAsync("p");
        await Expect(Browser.FindAll(".matches")).ToHaveTextsAsync(["2 matches", "1 match"]);
        await Expect(Browser.FindAll(".marks .match")).ToHaveCountAsync(3);
        await Browser.Find("#chain").SetValueAsync("""Find("p[")""");
        await Expect(Browser.Find("#problem")).ToHaveTextAsync(TextMatch.Containing("not valid CSS"));

        await Browser.Find("button=Step").ClickAsync();
        await Expect(Browser.Find(".row.next code")).ToHaveTextAsync(TextMatch.Containing("First"));
        await Browser.Find("button=Step").ClickAsync();
        await Expect(Browser.Find(".row.next code")).ToHaveTextAsync(TextMatch.Containing("Second"));
        test.IsCompleted.Should().BeFalse();
        await Browser.Find("button=Resume").ClickAsync();
        await test;

        await Expect(Browser.Find("#status")).ToHaveTextAsync("Closed");
        (await users["<i>bob"].Find("input").GetValueAsync()).Should().Be("Second");
    }

    [Fact]
    public async Task It_picks_through_a_frame_and_takes_clicks_and_keys()
    {
        const string Fills = "style='position: fixed; inset: 0; width: 100%; height: 100%'";
        var inner = Site.Page($"<input aria-label=Card {Fills} oninput='this.title = event.isTrusted'>");
        await using var user = await Remote.StartAsync(Capabilities, Inspectable);
        await user.NavigateAsync(
            Site.Page(
                $"<iframe id=pay src='{inner}' style='position: fixed; inset: 40%; width: 20%; height: 20%'></iframe>"
            )
        );
        var test = await OpenAsync(user, () => user.InspectAsync());
        var screen = Browser.Find(".screen .page");

        await Browser.Find("button=Pick").ClickAsync();
        await screen.ClickAsync();
        await Expect(Browser.Find("#chain"))
            .ToHaveValueAsync("""Find("#pay").Frame().Find(Selector.Role("textbox", "Card"))""");
        await Expect(Browser.Find(".matches")).ToHaveTextAsync("1 match");
        var (mark, whole) = (await Browser.Find(".marks .match").GetRectAsync(), await screen.GetRectAsync());
        ((mark.X - whole.X) / whole.Width).Should().BeApproximately(0.4, 0.02);
        ((mark.Y - whole.Y) / whole.Height).Should().BeApproximately(0.4, 0.02);

        await screen.ClickAsync();
        await Browser.TypeAsync("4 A");
        await Browser.Find("button=Resume").ClickAsync();
        await test;

        await Expect(user.Find("#pay").Frame().Find("[title=true]")).ToHaveValueAsync("4 A");
    }

    /// <returns>The test, which has stopped.</returns>
    private async Task<Task> OpenAsync(IBrowser user, Func<Task> test)
    {
        var running = Task.CompletedTask;
        var opened = await user.WaitForEventAsync<InspectorOpened>(() => Task.FromResult(running = test()));
        await Browser.NavigateAsync(opened.Url.AbsoluteUri);
        return running;
    }
}
