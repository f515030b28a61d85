namespace MobileTests.Commands;

public sealed class GestureTests
{
    // Each element is 200 by 100, at (100, 200) unless it says otherwise, on a screen of 400 by 800.
    private const string Screen =
        "<_Application><_Map name='Map'/><_Button name='End' y='600' visible='false'/>"
        + "<_Cell name='Bin' y='500'/></_Application>";

    private static readonly (Func<IBrowser, Task> Run, string Ios, string Android, string Touches)[] Cases =
    [
        (app => app.TapAsync(1, 2), "tap {'x':1,'y':2}", "clickGesture {'x':1,'y':2}", "1,2 down 50 up"),
        (
            app => app.Find("~Map").LongPressAsync(),
            "touchAndHold {'elementId':'e0','duration':1}",
            "longClickGesture {'elementId':'e0','duration':1000}",
            "200,250 down 1000 up"
        ),
        (
            app => app.SwipeAsync(ScreenDirection.Up),
            "swipe {'direction':'up'}",
            "swipeGesture {'left':80,'top':160,'width':240,'height':480,'percent':1,'direction':'up'}",
            "200,640 down 200,160 up"
        ),
        (
            app => app.Find("~Map").SwipeAsync(ScreenDirection.Left),
            "swipe {'elementId':'e0','direction':'left'}",
            "swipeGesture {'elementId':'e0','percent':0.6,'direction':'left'}",
            "260,250 down 140,250 up"
        ),
        (
            app => app.Find("~Map").DragByAsync(5, -10),
            "dragFromToForDuration {'duration':0.6,'fromX':200,'fromY':250,'toX':205,'toY':240}",
            "dragGesture {'elementId':'e0','endX':205,'endY':240}",
            "200,250 down 600 205,240 up"
        ),
        (
            app => app.Find("~Map").PinchAsync(),
            "pinch {'elementId':'e0','scale':0.5,'velocity':-1}",
            "pinchCloseGesture {'elementId':'e0','percent':0.5}",
            "140,250 down 170,250 up | 260,250 down 230,250 up"
        ),
        (
            app => app.Find("~Map").ZoomAsync(4),
            "pinch {'elementId':'e0','scale':4,'velocity':1}",
            "pinchOpenGesture {'elementId':'e0','percent':0.75}",
            "185,250 down 140,250 up | 215,250 down 260,250 up"
        ),
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Each_gesture_calls_the_method_of_its_platform(bool isIos)
    {
        await using var phone = await SimulatedApp.StartAsync(
            Screen,
            isIos ? MobileCapabilities.Ios() : MobileCapabilities.Android()
        );
        foreach (var each in Cases)
        {
            await each.Run(phone.App);
        }

        phone
            .Sent("executeScript")
            .Should()
            .Equal(
                Cases
                    .Select(each => (isIos ? each.Ios : each.Android).Split(' '))
                    .Select(call => $"{{'script':'mobile: {call[0]}','args':[{call[1]}]}}")
            );
    }

    [Fact]
    public async Task A_server_without_the_method_gets_touches()
    {
        await using var phone = await SimulatedApp.StartAsync(Screen);
        phone.Driver.Reply("executeScript", MockDriverReply.Error("unsupported operation"));
        foreach (var each in Cases)
        {
            await each.Run(phone.App);
        }

        Touches(phone).Should().Equal(Cases.Select(each => each.Touches));
    }

    [Fact]
    public async Task What_a_mouse_would_do_is_one_whole_gesture_of_a_finger()
    {
        await using var phone = await SimulatedApp.StartAsync(Screen);
        var (map, bin) = (phone.App.Find("~Map"), phone.App.Find("~Bin"));
        await map.DoubleClickAsync();
        await map.ClickAsync(new() { OffsetX = 10 });
        await map.DragToAsync(bin);
        await phone.App.PerformActionsAsync(new ActionSequence().MoveTo(map).TouchDown().MoveTo(bin).TouchUp());

        Touches(phone)
            .Should()
            .Equal(
                "200,250 down 50 up 50 200,250 down 50 up",
                "210,250 down 50 up",
                "200,250 down 600 192,250 200,250 200,400 199,550 200,550 up",
                "200,250 down 200,550 up"
            );
    }

    [Fact]
    public async Task Scrolling_stops_once_the_element_shows()
    {
        await using var phone = await SimulatedApp.StartAsync(Screen);
        phone.After(3, "executeScript", () => phone["End"].SetAttributeValue("visible", null));

        await phone.App.Find("~End").ScrollUntilVisibleAsync(new() { Container = phone.App.Find("~Map") });

        phone
            .Sent("executeScript")
            .Should()
            .HaveCount(3)
            .And.AllBe("{'script':'mobile: scroll','args':[{'elementId':'e1','direction':'down'}]}");
    }

    [Fact]
    public async Task Scrolling_gives_up_at_its_limit_or_at_the_end_of_the_list()
    {
        await using var phone = await SimulatedApp.StartAsync(Screen, MobileCapabilities.Android());
        await phone.App.SetTimeoutsAsync(new() { Wait = TimeSpan.Zero });
        phone.Driver.ReplyOnce("executeScript", MockDriverReply.Value(false));
        await Fails<WaitTimeoutException>(
            () => phone.App.Find("~End").ScrollUntilVisibleAsync(),
            "Scrolled down 1 time(s), to the end",
            "is not displayed"
        );

        phone.Driver.Reply("executeScript", MockDriverReply.Error("unknown command"));
        await Fails<ElementNotFoundException>(
            () => phone.App.Find("~None").ScrollUntilVisibleAsync(new() { MaxScrolls = 2 }),
            "Scrolled down 2 time(s)."
        );
        Touches(phone).Should().Equal("200,640 down 200,160 up", "200,640 down 200,160 up");
    }

    [Fact]
    public async Task Bad_arguments_are_refused_before_anything_is_sent()
    {
        await using var phone = await SimulatedApp.StartAsync(Screen);
        var map = phone.App.Find("~Map");
        Func<Task>[] bad =
        [
            () => map.PinchAsync(2),
            () => map.ZoomAsync(double.NaN),
            () => map.LongPressAsync(TimeSpan.Zero),
            () => map.SwipeAsync((ScreenDirection)9),
            () => phone.App.TapAsync(-1, 0),
            () => phone.App.SetOrientationAsync((ScreenOrientation)9),
            () => map.ScrollUntilVisibleAsync(new() { MaxScrolls = -1 }),
        ];

        await Assert.AllAsync(bad, command => Fails<ArgumentOutOfRangeException>(command));
        await Fails<ArgumentException>(() => phone.App.LaunchAppAsync(""), "appId");
        phone.Driver.Requests.Should().HaveCount(1);
    }

    /// <summary>Each request's fingers, as points, presses and the milliseconds of pauses.</summary>
    private static IEnumerable<string> Touches(SimulatedApp phone) =>
        phone
            .Driver.Requests.Where(request => request.Command == "performActions")
            .Select(request =>
                string.Join(
                    " | ",
                    request.Parameters["actions"]!
                        .AsArray()
                        .Select(finger =>
                            string.Join(
                                ' ',
                                finger!["actions"]!
                                    .AsArray()
                                    .Select(action =>
                                        (string?)action!["type"] switch
                                        {
                                            "pointerMove" => $"{action["x"]},{action["y"]}",
                                            "pointerDown" => "down",
                                            "pointerUp" => "up",
                                            _ => $"{action["duration"]}",
                                        }
                                    )
                            )
                        )
                )
            );
}
