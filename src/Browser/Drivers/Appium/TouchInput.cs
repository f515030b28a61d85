using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// Input for a touch screen, as W3C actions, with a finger in place of the mouse. A device plays each request as a
/// whole gesture, so steps are held back until the finger is lifted. It is for a caller that has the session's turn to
/// act.
/// </summary>
internal sealed class TouchInput(Cursor cursor)
{
    /// <summary>How long a finger rests on something to pick it up. One that moves sooner scrolls.</summary>
    public static readonly TimeSpan PickUpTime = TimeSpan.FromMilliseconds(600);

    private static readonly TimeSpan TapTime = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ShortestMove = TimeSpan.FromMilliseconds(100);

    private readonly List<InputStep> _gesture = [];
    private ViewportPoint _mouse;
    private bool _isDown;

    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var keys = new List<JsonObject>();
        foreach (var step in steps)
        {
            if (Strokes(step) is { } strokes)
            {
                await FlushGestureAsync().ConfigureAwait(false);
                keys.AddRange(strokes);
            }
            else
            {
                await FlushKeysAsync().ConfigureAwait(false);
                _gesture.AddRange(AsTouches(step));
                _isDown =
                    step is InputStep.MouseDown or InputStep.TouchDown
                    || (_isDown && step is not (InputStep.MouseUp or InputStep.TouchUp));
            }
        }

        await FlushKeysAsync().ConfigureAwait(false);
        await FlushGestureAsync().ConfigureAwait(false);

        Task FlushKeysAsync()
        {
            JsonArray actions = [.. keys];
            keys.Clear();
            return actions.Count == 0
                ? Task.CompletedTask
                : PerformAsync(
                    [
                        new JsonObject
                        {
                            ["id"] = "keyboard",
                            ["type"] = "key",
                            ["actions"] = actions,
                        },
                    ],
                    TimeSpan.Zero,
                    cancellationToken
                );
        }

        Task FlushGestureAsync()
        {
            if (_isDown || _gesture.Count == 0)
            {
                return Task.CompletedTask;
            }

            InputStep[] finger = [.. _gesture];
            _gesture.Clear();

            // A device refuses a finger that never touches.
            return finger.All(step => step is InputStep.Pause)
                ? Task.Delay(LengthOf(finger), cancellationToken)
                : TouchAsync([finger], cancellationToken);
        }
    }

    /// <summary>Plays a whole gesture.</summary>
    /// <param name="fingers">The touch steps and pauses of each finger, which all start together.</param>
    public Task TouchAsync(IReadOnlyList<IReadOnlyList<InputStep>> fingers, CancellationToken cancellationToken)
    {
        var sources = fingers.Select(
            (steps, index) =>
                new JsonObject
                {
                    ["id"] = $"finger{index + 1}",
                    ["type"] = "pointer",
                    ["parameters"] = new JsonObject { ["pointerType"] = "touch" },
                    ["actions"] = new JsonArray([.. steps.SelectMany(ActionSources.ActionsOf)]),
                }
        );
        return PerformAsync([.. sources], fingers.Max(LengthOf), cancellationToken);
    }

    /// <summary>Drops a gesture that could not be finished. The device has seen none of it.</summary>
    public void Abandon()
    {
        _gesture.Clear();
        _isDown = false;
    }

    private static TimeSpan LengthOf(IReadOnlyList<InputStep> steps) =>
        TimeSpan.FromTicks(steps.Sum(step => step.Duration.Ticks));

    private static IEnumerable<JsonObject>? Strokes(InputStep step) =>
        step switch
        {
            InputStep.KeyDown or InputStep.KeyUp => ActionSources.ActionsOf(step),
            InputStep.InsertText insert => insert
                .Text.EnumerateRunes()
                .Select(character => character.ToString())
                .SelectMany(text => Keyboard.Press(new Key(text, "", 0, text, text)))
                .SelectMany(ActionSources.ActionsOf),
            _ => null,
        };

    private InputStep[] AsTouches(InputStep step)
    {
        switch (step)
        {
            case InputStep.MouseMove move:
                _mouse = move.To;
                var drag = new InputStep.TouchMove(move.To)
                {
                    Duration = move.Duration > ShortestMove ? move.Duration : ShortestMove,
                };
                return !_isDown ? []
                    : _gesture[^1] is InputStep.TouchDown ? [new InputStep.Pause { Duration = PickUpTime }, drag]
                    : [drag];
            case InputStep.MouseDown { Button: MouseButton.Left }:
                return _gesture is [.., InputStep.TouchUp]
                    ? [new InputStep.Pause { Duration = TapTime }, new InputStep.TouchDown(_mouse)]
                    : [new InputStep.TouchDown(_mouse)];
            case InputStep.MouseUp or InputStep.TouchUp:
                return !_isDown ? []
                    : _gesture[^1] is InputStep.TouchDown
                        ? [new InputStep.Pause { Duration = TapTime }, new InputStep.TouchUp()]
                    : [new InputStep.TouchUp()];
            case InputStep.MouseDown or InputStep.Wheel:
                Abandon();
                throw WebOnly.Error("take a wheel or another mouse button", "Use SwipeAsync or LongPressAsync.");
            default:
                return [step];
        }
    }

    private async Task PerformAsync(JsonArray sources, TimeSpan length, CancellationToken cancellationToken)
    {
        var request = cursor.Session.Bind("w3c/performActions", new() { ["actions"] = sources }) with
        {
            Allowance = length,
        };
        try
        {
            await cursor.TakeTurnAsync(() => cursor.SendAsync(request), cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException(
                $"This session's Appium driver cannot send that input. {error.Message}",
                error
            );
        }
    }
}
