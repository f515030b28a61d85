namespace Fluent.Browser.Queries;

/// <summary>One step of a chain, as data. PageScript/protocol.js has the other side of this shape.</summary>
internal sealed record Link(string Kind)
{
    public static Link Parent { get; } = new("parent") { Call = ".Parent()" };

    public static Link NextSibling { get; } = new("next") { Call = ".NextSibling()" };

    public static Link PreviousSibling { get; } = new("previous") { Call = ".PreviousSibling()" };

    public static Link Frame { get; } = new("frame") { Call = ".Frame()" };

    /// <summary>The selector, or the text to look for.</summary>
    public string? Value { get; init; }

    /// <summary>What a text selector chooses among.</summary>
    public string? Css { get; init; }

    /// <summary>The accessible name that a role selector wants, or the strategy of a custom one.</summary>
    public string? Name { get; init; }

    public bool Partial { get; init; }

    /// <summary>Whether a selector gives a list.</summary>
    public bool All { get; init; }

    /// <summary>From the end when negative.</summary>
    public int? Index { get; init; }

    /// <summary>The page script's id for a node that was found earlier.</summary>
    public string? Node { get; init; }

    /// <summary>JSON from the page script, by which it recognises a row again.</summary>
    public string? Row { get; init; }

    /// <summary>The JavaScript function of the strategy that <see cref="Name"/> names, once the session has filled it in.</summary>
    public string? Strategy { get; init; }

    /// <summary>A selector's string, as the user wrote it.</summary>
    public string? Written { get; init; }

    /// <summary>The code that made a selector which is no string.</summary>
    public string? Source { get; init; }

    /// <summary>How a link that is no selector reads in a chain.</summary>
    private string? Call { get; init; }

    public static Link At(Index index) => index switch
    {
        { IsFromEnd: true, Value: 0 } => throw new ArgumentOutOfRangeException(nameof(index), "^0 is past the end of every list. The last is ^1."),
        _ => new("index") { Index = index.IsFromEnd ? -index.Value : index.Value, Call = $"[{index}]" },
    };

    public static Link WithText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new("withText") { Value = text, Call = $".WithText({Json.Quote(text)})" };
    }

    /// <summary>Keeps to a node while it is in the document, and then yields to the links before it.</summary>
    public static Link Pin(string node) => new("pin") { Node = node, Call = "" };

    /// <summary>Keeps to a row's node, and then looks for the same row in the list before it.</summary>
    public static Link PinRow(string node, JsonElement mark) => new("row") { Node = node, Row = mark.GetRawText(), Call = $"[{mark.Number("index")}]" };

    /// <summary>A node with no chain to fall back on.</summary>
    public static Link ToNode(string node) => new("node") { Node = node, Call = ".(an element from a script)" };

    public string DescribeSelector() => Source ?? Json.Quote(Written ?? "");

    public override string ToString() => Call ?? $".{(All ? "FindAll" : "Find")}({DescribeSelector()})";

    public void WriteTo(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteString("kind"u8, Kind);
        WriteIfSet("value"u8, Value);
        WriteIfSet("css"u8, Css);
        WriteIfSet("name"u8, Name);
        WriteIfSet("node"u8, Node);
        if (Partial)
        {
            writer.WriteBoolean("partial"u8, true);
        }

        if (All)
        {
            writer.WriteBoolean("all"u8, true);
        }

        if (Index is { } index)
        {
            writer.WriteNumber("index"u8, index);
        }

        if (Row is not null)
        {
            writer.WritePropertyName("row"u8);
            writer.WriteRawValue(Row);
        }

        if (Strategy is not null)
        {
            // A request is a JavaScript expression, so a function needs no eval, which a page's CSP may forbid.
            writer.WritePropertyName("strategy"u8);
            writer.WriteRawValue($"(\n{Strategy}\n)", skipInputValidation: true);
        }

        writer.WriteEndObject();

        void WriteIfSet(ReadOnlySpan<byte> name, string? value)
        {
            if (value is not null)
            {
                writer.WriteString(name, value);
            }
        }
    }
}
