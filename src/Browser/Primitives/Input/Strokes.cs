namespace Fluent.Browser.Primitives;

/// <summary>
/// Cuts input where a person's hand pauses: between two keys, between a key and the pointer, around a wait, and
/// before a drag may end.
/// </summary>
internal static class Strokes
{
    public static IReadOnlyList<IReadOnlyList<InputStep>> Of(IReadOnlyList<InputStep> steps)
    {
        var strokes = new List<List<InputStep>>();
        foreach (var step in steps)
        {
            if (strokes.Count == 0 || IsPauseBetween(strokes[^1][^1], step))
            {
                strokes.Add([]);
            }

            strokes[^1].Add(step);
        }

        return strokes;
    }

    /// <summary>Whether the stroke at an index types a character, as the one before it did.</summary>
    public static bool ContinuesText(IReadOnlyList<IReadOnlyList<InputStep>> strokes, int index) =>
        index < strokes.Count && TypesCharacter(strokes[index - 1]) && TypesCharacter(strokes[index]);

    public static bool StartsWithKey(IReadOnlyList<InputStep> stroke) =>
        stroke[0] is InputStep.KeyDown or InputStep.InsertText;

    private static bool TypesCharacter(IReadOnlyList<InputStep> stroke) =>
        stroke is [InputStep.InsertText] or [InputStep.KeyDown { Key.Text: not (null or "\r") }, InputStep.KeyUp];

    private static bool IsPauseBetween(InputStep earlier, InputStep later)
    {
        var startsKey = later is InputStep.KeyDown or InputStep.InsertText;
        return earlier switch
        {
            _ when earlier.Duration > TimeSpan.Zero || earlier is InputStep.Pause || later is InputStep.Pause => true,
            InputStep.MouseMove => later is InputStep.MouseUp or InputStep.KeyDown { Key.Name: "Escape" },
            InputStep.KeyUp or InputStep.InsertText or InputStep.BreakParagraph => later is not InputStep.KeyUp,
            InputStep.MouseUp or InputStep.TouchUp => startsKey,
            _ => false,
        };
    }
}
