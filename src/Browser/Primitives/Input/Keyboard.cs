namespace Fluent.Browser.Primitives;

/// <summary>Turns chords and text into key steps.</summary>
internal static class Keyboard
{
    /// <summary>Presses the keys of a chord such as <c>Control+A</c> in order, and lifts them in reverse.</summary>
    public static IReadOnlyList<InputStep> Chord(string keys)
    {
        ArgumentException.ThrowIfNullOrEmpty(keys);
        var pressed = new List<Key>();
        for (var rest = keys; ; )
        {
            // A key's name has at least one character, which may be the plus sign itself.
            var end = rest.Length == 0 ? -1 : rest.IndexOf('+', 1);
            pressed.Add(InChord(Key.Named(end < 0 ? rest : rest[..end], nameof(keys)), pressed));
            if (end < 0)
            {
                return Holding(pressed, []);
            }

            rest = rest[(end + 1)..];
        }
    }

    /// <summary>
    /// Types text key by key. A line break is Enter; nothing else in the text is taken for a key's name.
    /// </summary>
    public static IReadOnlyList<InputStep> Type(string text) =>
        [
            .. text.Replace("\r\n", "\n", StringComparison.Ordinal)
                .EnumerateRunes()
                .SelectMany(character =>
                    Key.For(character) is { } key ? Press(key) : [new InputStep.InsertText(character.ToString())]
                ),
        ];

    public static IReadOnlyList<InputStep> Press(Key key) => [new InputStep.KeyDown(key), new InputStep.KeyUp(key)];

    public static IReadOnlyList<InputStep> Holding(IReadOnlyList<Key> keys, IReadOnlyList<InputStep> steps) =>
        [
            .. keys.Select(key => new InputStep.KeyDown(key)),
            .. steps,
            .. keys.Reverse().Select(key => new InputStep.KeyUp(key)),
        ];

    /// <summary><c>Control+A</c> names the A key, and not Shift and A.</summary>
    private static Key InChord(Key key, List<Key> held) =>
        held.Exists(other => other.Modifier == KeyModifiers.Shift) ? key.WithShift()
        : held.Exists(other => other.Modifier != KeyModifiers.None) && key.Name is [>= 'A' and <= 'Z']
            ? Key.Named(key.Name.ToLowerInvariant(), nameof(key))
        : key;
}
