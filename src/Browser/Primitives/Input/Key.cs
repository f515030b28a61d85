using System.Text;

namespace Fluent.Browser.Primitives;

/// <summary>A key of a US keyboard, or a character that is on none.</summary>
/// <param name="Name">Its <c>KeyboardEvent.key</c>.</param>
/// <param name="Code">Its <c>KeyboardEvent.code</c>, or empty.</param>
/// <param name="KeyCode">Its Windows virtual-key code, or 0.</param>
/// <param name="Text">What it types, or null.</param>
/// <param name="WebDriverValue">What stands for it in W3C actions.</param>
internal sealed record Key(string Name, string Code, int KeyCode, string? Text, string WebDriverValue)
{
    private const string Unshifted = "`1234567890-=[]\\;',./";
    private const string Shifted = "~!@#$%^&*()_+{}|:\"<>?";

    private static readonly (string Code, int KeyCode)[] SymbolKeys =
    [
        ("Backquote", 192),
        .. "1234567890".Select(digit => ($"Digit{digit}", (int)digit)),
        ("Minus", 189),
        ("Equal", 187),
        ("BracketLeft", 219),
        ("BracketRight", 221),
        ("Backslash", 220),
        ("Semicolon", 186),
        ("Quote", 222),
        ("Comma", 188),
        ("Period", 190),
        ("Slash", 191),
    ];

    private static readonly Dictionary<string, Key> ByName = NamedKeys();

    public static Key Enter => ByName["Enter"];

    public static Key Delete => ByName["Delete"];

    public static Key End => ByName["End"];

    public static Key ArrowRight => ByName["ArrowRight"];

    /// <summary>Stands for the modifier of shortcuts: see <see cref="SystemKeys"/>.</summary>
    public static Key ControlOrMeta => ByName["ControlOrMeta"];

    /// <summary>Stands for what moves the caret to the end of its line, which End does not on macOS.</summary>
    public static Key EndOfLine { get; } = End with { DependsOnSystem = true };

    /// <summary>Whether it only stands for a key, until <see cref="SystemKeys"/> has put that in its place.</summary>
    public bool DependsOnSystem { get; private init; }

    /// <summary>Which modifier it is, if any.</summary>
    public KeyModifiers Modifier { get; private init; }

    /// <summary>Whether a person holds Shift to type it.</summary>
    public bool NeedsShift { get; private init; }

    public bool IsOnNumpad => Code.StartsWith("Numpad", StringComparison.Ordinal);

    /// <summary>Whether it is a media key, for which W3C actions have no value.</summary>
    public bool IsForMedia => WebDriverValue.Length == 0;

    /// <summary>The key with a name such as <c>Enter</c>, in any letter case, or the key for one character.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Key Named(string name, string parameterName) =>
        ByName.TryGetValue(name, out var key) ? key
        : name.Length > 0
        && Rune.TryGetRuneAt(name, 0, out var rune)
        && rune.Utf16SequenceLength == name.Length
        && For(rune) is { } character
            ? character
        : throw new ArgumentException(
            $"There is no key \"{name}\".{Spelling.Suggest(name, ByName.Keys)} To enter text, use TypeAsync.",
            parameterName
        );

    /// <summary>
    /// The key that types a character. Null where a key would do something else: for a tab, a control character, or one
    /// that WebDriver reserves.
    /// </summary>
    public static Key? For(Rune character)
    {
        var text = character.ToString();
        return character.Value switch
        {
            '\n' or '\r' => Enter,
            ' ' => ByName["Space"],
            < ' ' or (>= 0x7F and < 0xA0) or (>= 0xE000 and <= 0xF8FF) => null,
            (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') => new Key(
                text,
                $"Key{text.ToUpperInvariant()}",
                char.ToUpperInvariant(text[0]),
                text,
                text
            )
            {
                NeedsShift = Rune.IsUpper(character),
            },
            _ when (Unshifted + Shifted).IndexOf(text, StringComparison.Ordinal) is >= 0 and var position => new Key(
                text,
                SymbolKeys[position % Unshifted.Length].Code,
                SymbolKeys[position % Unshifted.Length].KeyCode,
                text,
                text
            )
            {
                NeedsShift = position >= Unshifted.Length,
            },
            _ => new Key(text, "", 0, text, text),
        };
    }

    public static IEnumerable<Key> Of(KeyModifiers modifiers) =>
        Enum.GetValues<KeyModifiers>()
            .Where(each => each != KeyModifiers.None && modifiers.HasFlag(each))
            .Select(each => ByName[each.ToString()]);

    /// <summary>What this key types with Shift held.</summary>
    public Key WithShift() =>
        this switch
        {
            { IsOnNumpad: true } => this,
            { Name: [>= 'a' and <= 'z' and var letter] } => For(new Rune(char.ToUpperInvariant(letter)))!,
            { Name: [var symbol] } when Unshifted.IndexOf(symbol, StringComparison.Ordinal) is >= 0 and var position =>
                For(new Rune(Shifted[position]))!,
            _ => this,
        };

    private static Dictionary<string, Key> NamedKeys()
    {
        Key[] keys =
        [
            Special("Backspace", 8, '\uE003'),
            Special("Tab", 9, '\uE004'),
            Special("Enter", 13, '\uE006') with
            {
                Text = "\r",
            },
            Special("Pause", 19, '\uE00B'),
            Special("Escape", 27, '\uE00C'),
            Special("PageUp", 33, '\uE00E'),
            Special("PageDown", 34, '\uE00F'),
            Special("End", 35, '\uE010'),
            Special("Home", 36, '\uE011'),
            Special("ArrowLeft", 37, '\uE012'),
            Special("ArrowUp", 38, '\uE013'),
            Special("ArrowRight", 39, '\uE014'),
            Special("ArrowDown", 40, '\uE015'),
            Special("Insert", 45, '\uE016'),
            Special("Delete", 46, '\uE017'),
            Held(KeyModifiers.Shift, 16, '\uE008'),
            Held(KeyModifiers.Control, 17, '\uE009'),
            Held(KeyModifiers.Alt, 18, '\uE00A'),
            Held(KeyModifiers.Meta, 91, '\uE03D'),
            .. Enumerable
                .Range(0, 12)
                .Select(offset => Special($"F{offset + 1}", 112 + offset, (char)('\uE031' + offset))),
        ];
        var named = keys.ToDictionary(key => key.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var key in NumpadKeys().Concat(MediaKeys()))
        {
            named[key.Code] = key;
        }

        named["Space"] = new Key(" ", "Space", 32, " ", " ");
        named["ControlOrMeta"] = named["Control"] with { Name = "ControlOrMeta", DependsOnSystem = true };
        foreach (
            var (alias, name) in new[]
            {
                ("Ctrl", "Control"),
                ("Command", "Meta"),
                ("Cmd", "Meta"),
                ("Option", "Alt"),
                ("Esc", "Escape"),
                ("Return", "Enter"),
            }
        )
        {
            named[alias] = named[name];
        }

        return named;

        static Key Special(string name, int keyCode, char value) => new(name, name, keyCode, null, value.ToString());

        static Key Held(KeyModifiers modifier, int keyCode, char value) =>
            Special($"{modifier}", keyCode, value) with
            {
                Code = $"{modifier}Left",
                Modifier = modifier,
            };
    }

    private static IEnumerable<Key> NumpadKeys()
    {
        (string Code, string Text, int KeyCode, char Value)[] signs =
        [
            ("Multiply", "*", 106, '\uE024'),
            ("Add", "+", 107, '\uE025'),
            ("Subtract", "-", 109, '\uE027'),
            ("Decimal", ".", 110, '\uE028'),
            ("Divide", "/", 111, '\uE029'),
        ];
        return Enumerable
            .Range(0, 10)
            .Select(digit => (Code: $"{digit}", Text: $"{digit}", KeyCode: 96 + digit, Value: (char)('\uE01A' + digit)))
            .Concat(signs)
            .Select(key => new Key(key.Text, $"Numpad{key.Code}", key.KeyCode, key.Text, $"{key.Value}"))
            .Append(new Key("Enter", "NumpadEnter", 13, "\r", "\uE007"));
    }

    private static IEnumerable<Key> MediaKeys()
    {
        // In the order of their key codes.
        string[] names =
        [
            "AudioVolumeMute",
            "AudioVolumeDown",
            "AudioVolumeUp",
            "MediaTrackNext",
            "MediaTrackPrevious",
            "MediaStop",
            "MediaPlayPause",
        ];
        return names.Select((name, offset) => new Key(name, name, 173 + offset, null, ""));
    }
}
