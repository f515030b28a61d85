using System.Net.WebSockets;
using Fluent.Browser.Exploration;
using Fluent.Browser.Multiremote;
using Microsoft.AspNetCore.Http;

namespace FaultTests;

/// <summary>
/// A session ends in the middle of a feature that lasts. What waits must say that it has ended, disposing must be
/// quiet, and nothing may be left.
/// </summary>
public sealed class InterruptionTests : Fault
{
    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static MatrixTheoryData<AutomationProtocol, Ending> Endings =>
        new(
            [AutomationProtocol.DevTools, AutomationProtocol.WebDriver, AutomationProtocol.Bidi],
            Enum.GetValues<Ending>()
        );

    /// <summary>WebDriver does not see the network.</summary>
    public static MatrixTheoryData<AutomationProtocol, Ending> NetworkEndings =>
        new([AutomationProtocol.DevTools, AutomationProtocol.Bidi], Enum.GetValues<Ending>());

    [Theory]
    [MemberData(nameof(NetworkEndings))]
    public Task During_a_hold(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            await using var hold = await browser.HoldNetworkAsync(NetworkDirection.Download);
            var navigating = browser.NavigateAsync(
                Site.Route(http =>
                {
                    _reached.TrySetResult();
                    return http.Response.WriteAsync("held");
                })
            );
            await _reached.Task;

            await end();

            await SaysItHasEndedAsync(() => navigating);
            await SaysItHasEndedAsync(() => browser.GetTitleAsync());
        });

    [Theory]
    [MemberData(nameof(NetworkEndings))]
    public Task During_a_WebSocket_mock(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            var (ended, forwarding) = (new TaskCompletionSource(), new TaskCompletionSource<Task>());
            var url = Site.Echo();
            await using var mock = await browser.MockWebSocketAsync(url);
            await using var unused = await browser.MockWebSocketAsync("**/unused");
            mock.OnReceived(async message =>
            {
                _reached.TrySetResult();
                await ended.Task;
                forwarding.SetResult(message.ForwardAsync());
            });
            await browser.NavigateAsync(
                Site.Page(
                    $"<script>const socket = new WebSocket('{url}'); socket.onopen = () => socket.send('hi')</script>"
                )
            );
            await _reached.Task;
            var waitingForASocket = unused.SendToPageAsync("anybody?");

            await end();

            await SaysItHasEndedAsync(() => waitingForASocket);
            await SaysItHasEndedAsync(() => mock.SendToServerAsync("late"));
            ended.SetResult();

            // As for any socket that has gone, the message is lost and the handler goes on.
            await await forwarding.Task;
            mock.Frames.Select(frame => frame.Text).Should().Equal("hi", "hi");
        });

    [Theory]
    [MemberData(nameof(Endings))]
    public Task With_a_second_tab(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            await using var tab = await browser.NewTabAsync();
            await tab.NavigateAsync(Site.Page("<p>Tab"));
            var waiting = tab.Find("button").ClickAsync();
            await tab.GetTitleAsync();
            var opening = browser.NewTabAsync();

            await end();

            await SaysItHasEndedAsync(() => waiting);
            await SaysItHasEndedAsync(() => tab.NewTabAsync());
            await SaysItHasEndedAsync(async () => await (await opening).Find("button").ClickAsync());
        });

    [Theory]
    [MemberData(nameof(Endings))]
    public Task During_a_trace_with_copies_of_the_page(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            using var scratch = new Scratch();
            await using (
                await browser.StartTraceAsync(scratch["trace.html"], new() { IncludeDom = true, IncludeBodies = true })
            )
            {
                await browser.NavigateAsync(
                    Site.Page("<button>Go</button><p>Only in the copy<iframe srcdoc=Inner></iframe>")
                );
                await browser.Find("button").ClickAsync();
                var waiting = browser.Find("#never").ClickAsync();

                await end();

                await SaysItHasEndedAsync(() => waiting);
            }

            (await File.ReadAllTextAsync(scratch["trace.html"]))
                .Should()
                .ContainAll("Only in the copy", "#never", "\"formatVersion\":1");
            Directory.GetFiles(scratch.Folder).Should().ContainSingle();
        });

    [Theory]
    [MemberData(nameof(NetworkEndings))]
    public Task While_traffic_is_recorded(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            using var scratch = new Scratch();
            var page = Site.Page("<p>Shop");
            await using (await browser.RecordHarAsync(scratch["shop.har"]))
            {
                await browser.WaitForResponseAsync(page, () => browser.NavigateAsync(page));
                var waiting = browser.WaitForResponseAsync("**/never", async () => await end());

                await SaysItHasEndedAsync(() => waiting);
            }

            (await File.ReadAllTextAsync(scratch["shop.har"])).Should().Contain(page);
        });

    [Theory]
    [MemberData(nameof(Endings))]
    public Task With_an_open_inspector(AutomationProtocol protocol, Ending ending) =>
        WithSessionAsync(protocol, ending, async (browser, end) =>
        {
            var opened = new TaskCompletionSource<Uri>(TaskCreationOptions.RunContinuationsAsynchronously);
            browser.Once<InspectorOpened>(inspector => opened.SetResult(inspector.Url));
            var inspecting = browser.InspectAsync();
            var url = await opened.Task;
            using var page = new ClientWebSocket { Options = { Proxy = null } };
            page.Options.SetRequestHeader("Origin", url.GetLeftPart(UriPartial.Authority));
            await page.ConnectAsync(new UriBuilder(url) { Scheme = "ws" }.Uri, default);
            using var messages = WebSocketStream.Create(page, WebSocketMessageType.Text);
            await messages.ReadExactlyAsync(new byte[1]);

            await end();

            await SaysItHasEndedAsync(async () =>
            {
                await inspecting;
                await browser.GetTitleAsync();
            });
            await Record.ExceptionAsync(() => messages.CopyToAsync(Stream.Null));
            page.State.Should().NotBe(WebSocketState.Open);
        });

    [Theory]
    [MemberData(nameof(NetworkEndings))]
    public async Task During_an_exploration(AutomationProtocol protocol, Ending ending)
    {
        using var scratch = new Scratch();
        using var victim = new Victim(BrowserFor(protocol), ending);
        await LeavesNothingAsync(victim, async () =>
        {
            await using var users = await MultiRemote.StartAsync(
                ["ann", "bob"],
                victim.Capabilities,
                Options(protocol)
            );
            var (page, steps) = (Site.Page("<input>"), 0);
            var exploring = users
                .Explore()
                .Join(user => user.Browser.NavigateAsync(page))
                .Action("type", async step =>
                {
                    if (Interlocked.Increment(ref steps) == 5)
                    {
                        await victim.EndAsync(users["ann"]);
                    }

                    await step.Browser.Find("input").SetValueAsync(step.Text());
                })
                .Observe("title", user => user.GetTitleAsync(), Guarantees.Converges)
                .Faults(Fluent.Browser.Exploration.Fault.Stall, Fluent.Browser.Exploration.Fault.Offline)
                .RunAsync(
                    new()
                    {
                        Seed = 1,
                        Budget = Endless,
                        Folder = scratch.Folder,
                    }
                );

            await SaysItHasEndedAsync(() => exploring);
        });

        Directory.GetFileSystemEntries(scratch.Folder).Should().BeEmpty("the application has broken no promise");
    }

    private static RemoteOptions Options(AutomationProtocol protocol) =>
        OptionsFor(protocol) with
        {
            CutConnectionsWhenOffline = protocol != AutomationProtocol.WebDriver,
            Inspector = new() { OpensInCI = true },
        };

    private static async Task SaysItHasEndedAsync(Func<Task> work)
    {
        var error = await EndsAsync(work, "what was waiting");
        (error is MultiRemoteException group ? group.Failures.Values : [error!])
            .Should()
            .AllBeOfType<SessionClosedException>("it gave {0}", error);
    }

    private static async Task WithSessionAsync(
        AutomationProtocol protocol,
        Ending ending,
        Func<IBrowser, Func<Task>, Task> test
    )
    {
        using var victim = new Victim(BrowserFor(protocol), ending);
        await LeavesNothingAsync(victim, async () =>
        {
            await using var browser = await Remote.StartAsync(victim.Capabilities, Options(protocol));
            await browser.SetTimeoutsAsync(new() { PageLoad = Endless, Script = Endless });
            await test(browser, () => victim.EndAsync(browser));
        });
    }

    private static async Task LeavesNothingAsync(Victim victim, Func<Task> test)
    {
        (await EndsAsync(test, "the test with its disposal")).Should().BeNull();
        await BecomesEmptyAsync(() => victim.Leftovers);
    }
}
