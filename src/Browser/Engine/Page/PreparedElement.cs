namespace Fluent.Browser.Engine;

/// <summary>An element that the page has prepared for input, unless its answer has an obstacle.</summary>
/// <param name="Point">Where to point, in the top frame's viewport.</param>
/// <param name="Guard">The id of the guard that the page was asked to arm.</param>
internal sealed record PreparedElement(Answer Answer, ViewportPoint? Point, string? Guard)
{
    /// <summary>Whether the page is waiting for input, with a guard on it.</summary>
    public bool IsGuarded => Guard is not null && Answer.Value.IsTrue("guarded");

    private bool HasParagraphs => Answer.Value.IsTrue("hasParagraphs");

    /// <summary>The input that completes an action. There is none where the page did the whole job.</summary>
    public IReadOnlyList<InputStep> InputFor(ElementAction action) =>
        action switch
        {
            ElementAction.Pointing pointing when Point is { } point => PointerInput(
                pointing,
                Answer.Frame.OwnInput is null ? point : ViewportPoint.Read(Answer.Value.GetProperty("point"))
            ),
            ElementAction.Fill fill when IsGuarded => Replacement(fill.Text),
            ElementAction.Append { Steps: [InputStep.InsertText insert] } when HasParagraphs => InParagraphs(
                insert.Text
            ),
            ElementAction.Append append when Answer.Value.IsTrue("caretAtEnd") => append.Steps,
            ElementAction.Append append => [.. Keyboard.Press(Key.EndOfLine), .. append.Steps],
            ElementAction.Press press => press.Steps,
            _ => [],
        };

    private static IReadOnlyList<InputStep> PointerInput(ElementAction.Pointing action, ViewportPoint point) =>
        action switch
        {
            ElementAction.Click click => Keyboard.Holding(
                [.. Key.Of(click.Modifiers)],
                Mouse.Click(point, click.Button, click.Times)
            ),
            ElementAction.Toggle => Mouse.Click(point),
            ElementAction.Tap => [new InputStep.TouchDown(point), new InputStep.TouchUp()],
            ElementAction.PickUp => [new InputStep.MouseMove(point), new InputStep.MouseDown(MouseButton.Left)],
            _ => [new InputStep.MouseMove(point)],
        };

    /// <summary>
    /// Browsers and editors each treat a line break inside an insertion in their own way, and some drop what follows
    /// it.
    /// </summary>
    private static List<InputStep> InParagraphs(string text)
    {
        var steps = new List<InputStep>();
        foreach (var (index, line) in text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None).Index())
        {
            if (index > 0)
            {
                steps.Add(new InputStep.BreakParagraph());
            }

            if (line.Length > 0)
            {
                steps.Add(new InputStep.InsertText(line));
            }
        }

        return steps;
    }

    /// <summary>The page has selected the content.</summary>
    private IReadOnlyList<InputStep> Replacement(string text)
    {
        if (text.Length > 0)
        {
            return HasParagraphs ? InParagraphs(text) : [new InputStep.InsertText(text)];
        }

        return Answer.Value.IsTrue("hasContent") ? Keyboard.Press(Key.Delete) : [];
    }
}
