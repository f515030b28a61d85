namespace Fluent.Browser.Engine;

/// <summary>Writes a chain's links as the page script reads them: see Script/protocol.js.</summary>
internal static class PageLinks
{
    public static void WriteAll(Utf8JsonWriter writer, ReadOnlySpan<byte> name, ReadOnlySpan<Link> links)
    {
        writer.WriteStartArray(name);
        foreach (var link in links)
        {
            Write(writer, link);
        }

        writer.WriteEndArray();
    }

    public static void WriteIfAny(Utf8JsonWriter writer, ReadOnlySpan<byte> name, Link? link)
    {
        if (link is not null)
        {
            writer.WritePropertyName(name);
            Write(writer, link);
        }
    }

    private static void Write(Utf8JsonWriter writer, Link link)
    {
        writer.WriteStartObject();
        writer.WriteString("kind"u8, KindOf(link));
        switch (link)
        {
            case SelectorLink selector:
                WriteSelector(writer, selector);
                break;
            case Link.Item { Index: var index }:
                writer.WriteNumber("index"u8, index.IsFromEnd ? -index.Value : index.Value);
                break;
            case Link.WithText filter:
                writer.WriteString("value"u8, filter.Text);
                writer.WriteBoolean("partial"u8, true);
                writer.WriteBoolean("wanted"u8, filter.Wanted);
                break;
            case Link.WithPattern filter:
                writer.WriteString("pattern"u8, filter.Pattern.Source);
                writer.WriteBoolean("wanted"u8, filter.Wanted);
                break;
            case Link.Having filter:
                WriteAll(writer, "inner"u8, [filter.Inner]);
                writer.WriteBoolean("wanted"u8, filter.Wanted);
                break;
            case Link.PinnedRow row:
                writer.WriteString("node"u8, row.Node);
                writer.WritePropertyName("row"u8);
                writer.WriteRawValue(row.Mark);
                break;
            case Link.Known known:
                writer.WriteString("node"u8, known.Node);
                break;
        }

        writer.WriteEndObject();
    }

    private static string KindOf(Link link) =>
        link switch
        {
            SelectorLink selector => PageRequests.NameOf(selector.Kind),
            Link.Item => "index",
            Link.WithText or Link.WithPattern => "withText",
            Link.Having => "having",
            Link.Displayed => "displayed",
            Link.Relative { Relation: Relation.Parent } => "parent",
            Link.Relative { Relation: Relation.NextSibling } => "next",
            Link.Relative { Relation: Relation.PreviousSibling } => "previous",
            Link.IntoFrame => "frame",
            Link.Pinned => "pin",
            Link.PinnedRow => "row",
            Link.Unchained => "node",
            _ => throw PageRequests.Unwritable(link),
        };

    private static void WriteSelector(Utf8JsonWriter writer, SelectorLink selector)
    {
        writer.WriteString("value"u8, selector.Value);
        if (selector.Css is not null)
        {
            writer.WriteString("css"u8, selector.Css);
        }

        if (selector.Name is not null)
        {
            writer.WriteString("name"u8, selector.Name);
        }

        if (selector.Partial)
        {
            writer.WriteBoolean("partial"u8, true);
        }

        if (selector.All)
        {
            writer.WriteBoolean("all"u8, true);
        }

        if (selector.Pattern is not null)
        {
            writer.WriteString("pattern"u8, selector.Pattern.Source);
        }

        if (selector.Attribute is not null)
        {
            writer.WriteString("attribute"u8, selector.Attribute);
        }

        if (selector.Choices.Count > 0)
        {
            WriteAll(writer, "inner"u8, [.. selector.Choices]);
        }

        if (selector.State is not null)
        {
            writer.WriteStartObject("states"u8);
            foreach (var (name, value) in selector.State.Wanted())
            {
                writer.WriteString(name.ToLowerInvariant(), value);
            }

            writer.WriteEndObject();
        }

        if (selector.Strategy is not null)
        {
            // A request is a JavaScript expression, so a function needs no eval, which a page's CSP may forbid.
            writer.WritePropertyName("strategy"u8);
            writer.WriteRawValue($"(\n{selector.Strategy}\n)", skipInputValidation: true);
        }
    }
}
