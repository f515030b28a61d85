using System.Collections.Immutable;

namespace Fluent.Browser;

/// <summary>
/// Low-level input for a mouse, a keyboard, a wheel and one finger, as in W3C WebDriver's actions. Immutable: each
/// method gives a longer sequence.
/// </summary>
/// <remarks>
/// Points are in the top page's viewport, in CSS pixels. Unlike an element's commands, these presses are not guarded:
/// they land on whatever is there.
/// </remarks>
/// <example><code>
/// var line = new ActionSequence().MoveTo(browser.Find("canvas")).MouseDown().MoveBy(80, 40).MouseUp();
/// await browser.PerformActionsAsync(line);
/// </code></example>
public sealed class ActionSequence
{
    /// <summary>Starts an empty sequence.</summary>
    public ActionSequence()
        : this([]) { }

    private ActionSequence(ImmutableArray<Movement> movements) => Movements = movements;

    internal ImmutableArray<Movement> Movements { get; }

    /// <summary>Moves the pointer to an element, once it can be reached, or to an offset from there.</summary>
    public ActionSequence MoveTo(IElement element, int offsetX = 0, int offsetY = 0, TimeSpan duration = default) =>
        Move((_, reached) => new(reached.X + offsetX, reached.Y + offsetY), duration, ElementTarget.Of(element));

    /// <summary>Moves the pointer to a point.</summary>
    public ActionSequence MoveTo(int x, int y, TimeSpan duration = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(x);
        ArgumentOutOfRangeException.ThrowIfNegative(y);
        return Move((_, _) => new(x, y), duration);
    }

    /// <summary>Moves the pointer from where this sequence last put it.</summary>
    public ActionSequence MoveBy(int deltaX, int deltaY, TimeSpan duration = default) =>
        Move((at, _) => new(at.X + deltaX, at.Y + deltaY), duration);

    /// <summary>Presses a mouse button.</summary>
    public ActionSequence MouseDown(MouseButton button = MouseButton.Left)
    {
        Checked(button);
        return Then(new Movement((hand, _) => [hand.Press(button)]));
    }

    /// <summary>Lifts a mouse button.</summary>
    public ActionSequence MouseUp(MouseButton button = MouseButton.Left)
    {
        Checked(button);
        return Then(new Movement((hand, _) => [hand.Lift(button)]));
    }

    /// <summary>Presses and lifts a mouse button. Two in a row, with no move between, are a double click.</summary>
    public ActionSequence Click(MouseButton button = MouseButton.Left) => MouseDown(button).MouseUp(button);

    /// <summary>Turns the wheel where the pointer is: right and down for positive pixels.</summary>
    public ActionSequence Wheel(int deltaX, int deltaY) =>
        Then(new Movement((hand, _) => [new InputStep.Wheel(hand.At, deltaX, deltaY)]));

    /// <summary>Puts a finger down where the pointer is. Until it is lifted, moves are the finger's.</summary>
    public ActionSequence TouchDown() => Then(new Movement((hand, _) => [new InputStep.TouchDown(hand.At)]));

    /// <summary>Lifts the finger.</summary>
    public ActionSequence TouchUp() => Then(new InputStep.TouchUp());

    /// <summary>Presses one key, such as <c>Shift</c> or <c>a</c>. One that is down already repeats.</summary>
    /// <exception cref="ArgumentException">No key has that name.</exception>
    public ActionSequence KeyDown(string key) => Then(new InputStep.KeyDown(Key.Named(key, nameof(key))));

    /// <summary>Lifts one key.</summary>
    /// <exception cref="ArgumentException">No key has that name.</exception>
    public ActionSequence KeyUp(string key) => Then(new InputStep.KeyUp(Key.Named(key, nameof(key))));

    /// <summary>Types text key by key.</summary>
    public ActionSequence Type(string text) =>
        Then([.. Keyboard.Type(text ?? throw new ArgumentNullException(nameof(text)))]);

    /// <summary>Does nothing for a while, with whatever is held still down.</summary>
    public ActionSequence Pause(TimeSpan duration) => Then(new InputStep.Pause { Duration = Checked(duration) });

    /// <summary>Says how long it is, and not what it types.</summary>
    public override string ToString() => $"{Movements.Length} action(s)";

    private static MouseButton Checked(MouseButton button) =>
        Enum.IsDefined(button) ? button : throw new ArgumentOutOfRangeException(nameof(button));

    private static TimeSpan Checked(TimeSpan duration) =>
        duration >= TimeSpan.Zero ? duration : throw new ArgumentOutOfRangeException(nameof(duration));

    private ActionSequence Move(
        Func<ViewportPoint, ViewportPoint, ViewportPoint> destination,
        TimeSpan duration,
        ElementTarget? element = null
    )
    {
        Checked(duration);
        return Then(
            new Movement(
                (hand, reached) => [hand.MoveTo(destination(hand.At, reached)) with { Duration = duration }],
                element
            )
        );
    }

    private ActionSequence Then(params InputStep[] steps) => Then(new Movement((_, _) => steps));

    private ActionSequence Then(Movement movement) => new(Movements.Add(movement));

    /// <param name="Steps">
    /// Takes the hand as it is by then, and the point at which <paramref name="Element"/> was reached.
    /// </param>
    internal sealed record Movement(
        Func<Hand, ViewportPoint, IReadOnlyList<InputStep>> Steps,
        ElementTarget? Element = null
    );
}
