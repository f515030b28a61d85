namespace FaultTests;

public sealed class HostilePageTests : Fault
{
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(300);

    [Theory]
    [MemberData(nameof(Protocols))]
    public async Task Every_command_ends_on_a_page_that_spins_and_so_does_disposing(AutomationProtocol protocol)
    {
        using var watched = BrowserFor(protocol);
        await using var browser = await Remote.StartAsync(watched.Capabilities, OptionsFor(protocol));
        await browser.NavigateAsync(Site.Page("<button>Go</button>"));
        var go = new TaskCompletionSource();
        await browser.ExecuteAsync("go => { fetch(go).then(() => { for (;;); }); }", [Site.Route(_ => go.Task)]);
        await browser.SetTimeoutsAsync(
            new()
            {
                Wait = Brief,
                Script = Brief,
                PageLoad = Brief,
            }
        );
        go.SetResult();
        (await EndsAsync(AskUntilSilentAsync, "waiting for the spin")).Should().BeOfType<WaitTimeoutException>();

        var button = browser.Find("button");
        Dictionary<string, Func<Task>> commands = new()
        {
            ["click"] = () => button.ClickAsync(),
            ["read"] = () => button.GetTextAsync(),
            ["is"] = () => button.IsDisplayedAsync(),
            ["wait"] = () => button.WaitForEnabledAsync(),
            ["count"] = () => browser.FindAll("button").CountAsync(),
            ["title"] = () => browser.GetTitleAsync(),
            ["script"] = () => browser.ExecuteAsync("1"),
            ["keys"] = () => browser.PressAsync("a"),
            ["picture"] = () => browser.ScreenshotAsync(),
            ["print"] = () => browser.SavePdfAsync(Path.ChangeExtension(watched.Executable, "pdf")),
            ["windows"] = () => browser.SwitchWindowAsync("none"),
        };
        var errors = await Task.WhenAll(commands.Select(command => EndsAsync(command.Value, command.Key)));

        commands.Keys.Zip(errors).Where(command => command.Second is not WaitTimeoutException).Should().BeEmpty();
        (await EndsAsync(() => browser.DisposeAsync().AsTask(), "disposing")).Should().BeNull();
        await BecomesEmptyAsync(() => watched.Leftovers);

        async Task AskUntilSilentAsync()
        {
            while (true)
            {
                await browser.GetTitleAsync();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public async Task A_page_that_floods_the_console_or_opens_dialogs_without_end_is_survived(
        AutomationProtocol protocol
    )
    {
        await using var browser = await StartAsync(protocol);
        await browser.NavigateAsync(
            Site.Page(
                "<button onclick=\"for (let i = 0; i < 3000; i++) console.log(i); textContent = 'flooded'\">Go</button>"
            )
        );
        await browser.Find("button").ClickAsync();
        (await browser.Find("button").GetTextAsync()).Should().Be("flooded");

        await browser.NavigateAsync(Site.Page("<button onclick=\"for (;;) alert('again')\">Go</button>"));
        await browser.SetTimeoutsAsync(new() { Wait = Brief });
        var error = await EndsAsync(
            async () =>
            {
                await browser.Find("button").ClickAsync();
                await browser.Find("#never").GetTextAsync();
            },
            "a click that opens dialogs"
        );

        error.Should().BeAssignableTo<BrowserException>();
        (await EndsAsync(() => browser.DisposeAsync().AsTask(), "disposing")).Should().BeNull();
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public async Task Values_up_to_the_limits_pass_and_others_are_refused_with_the_session_intact(
        AutomationProtocol protocol
    )
    {
        const int Large = 64 * 1024 * 1024;
        await using var browser = await StartAsync(protocol);
        await browser.NavigateAsync(Site.Page("<p>still here"));
        await browser.SetTimeoutsAsync(new() { Script = Endless });

        (await browser.ExecuteAsync<string>($"'x'.repeat({Large})")).Length.Should().Be(Large);
        (await browser.ExecuteAsync<string>("'a\\ud800b'")).Should().Be("a\ufffdb");
        (string Script, string Reason)[] refused =
        [
            ("'x'.repeat(81e6)", "longer than"),
            ("(function* () { for (const text = 'x'.repeat(1e6);;) yield text; })()", "longer than"),
            ("const a = []; a.push(a); return a;", "refers to itself"),
            ("let a = []; for (let i = 0; i < 1e5; i++) a = [a]; return a;", "nested more than"),
            ("({ get broken() { throw new Error('no'); } })", "Error: no"),
        ];
        foreach (var (script, reason) in refused)
        {
            (await Assert.ThrowsAsync<ScriptException>(() => browser.ExecuteAsync<object>(script)))
                .Message.Should()
                .Contain(reason);
        }

        (
            await Assert.ThrowsAsync<ProtocolException>(() =>
                browser.ExecuteAsync("text => 0", [new string('x', 97_000_000)])
            )
        )
            .Message.Should()
            .Contain("the limit is");
        (await browser.Find("p").GetTextAsync()).Should().Be("still here");
    }
}
