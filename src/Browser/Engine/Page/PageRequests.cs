using System.Text;

namespace Fluent.Browser.Engine;

/// <summary>A request to the page script in one frame.</summary>
/// <param name="Links">Those that are left to follow from that frame.</param>
internal readonly record struct PageRequest(Operation Operation, ReadOnlyMemory<Link> Links = default)
{
    /// <summary>How long the page may wait for an obstacle to go.</summary>
    public TimeSpan Wait { get; init; }

    /// <summary>Whether a failure is the last, and so worth the cost of a full explanation.</summary>
    public bool Explains { get; init; }

    public bool WaitsForBlazor { get; init; }

    public OnSeveral OnSeveral { get; init; }

    /// <summary>For the best chains that come with a refusal.</summary>
    public string? TestIdAttribute { get; init; }

    /// <summary>The selectors of which a displayed match comes before the operation.</summary>
    public ReadOnlyMemory<Link> Overlays { get; init; }
}

/// <summary>What the page does about a link that should find one element, and finds several.</summary>
internal enum OnSeveral
{
    /// <summary>It takes the first, and says so only with a failure.</summary>
    Ignore,

    /// <summary>It takes the first, and says so.</summary>
    Report,

    /// <summary>It says so, and does nothing else.</summary>
    Refuse,
}

/// <summary>The one place that writes requests as the page script reads them: see Script/protocol.js.</summary>
internal static class PageRequests
{
    /// <summary>Gives a JavaScript expression, which is JSON unless a link has a strategy's function.</summary>
    public static string Write(PageRequest request)
    {
        var bytes = Json.Write(request, static (writer, request) =>
        {
            var (name, options) = Describe(request.Operation);
            writer.WriteStartObject();
            writer.WriteString("operation"u8, name);
            writer.WriteNumber("wait"u8, Math.Ceiling(request.Wait.TotalMilliseconds));
            writer.WriteBoolean("explain"u8, request.Explains);
            writer.WriteBoolean("blazor"u8, request.WaitsForBlazor);
            writer.WriteString("several"u8, NameOf(request.OnSeveral));
            if (request.OnSeveral == OnSeveral.Refuse)
            {
                writer.WriteString("testIdAttribute"u8, request.TestIdAttribute);
            }

            PageLinks.WriteAll(writer, "links"u8, request.Links.Span);
            PageLinks.WriteAll(writer, "overlays"u8, request.Overlays.Span);
            WriteOptions(writer, options, (request.Operation as Operation.Watch)?.Reading.Comparison);
            writer.WriteEndObject();
        });
        return Encoding.UTF8.GetString(bytes.Span);
    }

    /// <summary>The page script's name for a member of one of our enums.</summary>
    public static string NameOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <param name="comparison">Written apart, as the argument, since a link may hold a function.</param>
    private static void WriteOptions(Utf8JsonWriter writer, JsonObject options, Comparison? comparison)
    {
        writer.WritePropertyName("options"u8);
        if (comparison is null)
        {
            options.WriteTo(writer);
            return;
        }

        writer.WriteStartObject();
        foreach (var (name, value) in options.WithoutNulls())
        {
            writer.WritePropertyName(name);
            value!.WriteTo(writer);
        }

        writer.WriteStartObject("argument"u8);
        writer.WriteBoolean("html"u8, comparison.Html);
        PageLinks.WriteIfAny(writer, "ignore"u8, comparison.Ignore);
        PageLinks.WriteIfAny(writer, "unwrap"u8, comparison.Unwrap);
        writer.WriteEndObject();
        writer.WriteEndObject();
    }

    private static (string Name, JsonObject Options) Describe(Operation operation) =>
        operation switch
        {
            Operation.Read read => ("read", OptionsOf(read.Reading)),
            Operation.ReadAll read => ("readAll", OptionsOf(read.Reading)),
            Operation.Test test => ("test", OptionsOf(test.Reading)),
            Operation.Until until => ("until", OptionsOf(until.State, ("wanted", until.Wanted))),
            Operation.Watch watch => ("watch", OptionsOf(watch.Reading, ("all", watch.All), ("stamp", watch.Stamp))),
            Operation.Count => ("count", []),
            Operation.PinAll => ("pinAll", []),
            Operation.ReadPage page => ("page", new() { ["fact"] = NameOf(page.Fact) }),
            Operation.Prepare prepare => ("prepare", OptionsOf(prepare)),
            Operation.ReachThrough reach => (
                "reachThrough",
                new() { ["point"] = reach.Point.ToJson(), ["guard"] = reach.Guard }
            ),
            Operation.Confirm confirm => ("confirm", new() { ["guard"] = confirm.Guard, ["sent"] = confirm.Sent }),
            Operation.Turn turn => ("turn", new() { ["rounds"] = turn.Rounds }),
            Operation.InsertText insert => ("insertText", new() { ["text"] = insert.Text }),
            Operation.BreakParagraph => ("breakParagraph", []),
            Operation.Toggled toggled => ("toggled", new() { ["wanted"] = toggled.Wanted, ["node"] = toggled.Node }),
            Operation.ScrollIntoView scroll => (
                "scrollIntoView",
                new() { ["block"] = scroll.Least ? "nearest" : "center" }
            ),
            Operation.ScrollOn => ("scrollOn", []),
            Operation.ScrollBy scroll => ("scrollBy", new() { ["left"] = scroll.Left, ["top"] = scroll.Top }),
            Operation.KnowsRegion region => (
                "knowsRegion",
                new JsonObject { ["locale"] = region.Locale, ["timeZone"] = region.TimeZone }.WithoutNulls()
            ),
            Operation.Store store => (
                "store",
                new()
                {
                    ["items"] = new JsonArray([.. store.Items.Select(item => new JsonArray(item.Key, item.Value))]),
                    ["session"] = store.InSession,
                }
            ),
            Operation.Still still => ("still", new() { ["id"] = still.Id }),
            Operation.Mask mask => ("mask", new() { ["id"] = mask.Id }),
            Operation.MaskSecrets mask => ("maskSecrets", new() { ["id"] = mask.Id }),
            Operation.Unstill unstill => ("unstill", new() { ["id"] = unstill.Id }),
            Operation.CopyDom copy => ("copyDom", new() { ["known"] = Json.ToArray(copy.Known) }),
            Operation.CopyAssets copy => ("copyAssets", new() { ["ids"] = Json.ToArray(copy.Ids) }),
            Operation.Pick pick => (
                "pick",
                new() { ["point"] = pick.Point.ToJson(), ["testIdAttribute"] = pick.TestIdAttribute }
            ),
            Operation.CatchPaste => ("catchPaste", []),
            Operation.TakePaste => ("takePaste", []),
            Operation.OfferCopy offer => ("offerCopy", new() { ["text"] = offer.Text, ["html"] = offer.Html }),
            Operation.FinishCopy => ("finishCopy", []),
            Operation.Corners corners => ("corners", new() { ["atRest"] = corners.AtRest }),
            Operation.CornersThrough corners => (
                "cornersThrough",
                new() { ["corners"] = new JsonArray([.. corners.Points.Select(point => point.ToJson())]) }
            ),
            _ => throw Unwritable(operation),
        };

    private static JsonObject OptionsOf(Reading reading, params ReadOnlySpan<(string Name, JsonNode? Value)> more)
    {
        var argument = reading switch
        {
            { State: { } state } => NameOf(state),
            { Fact: { } fact } => NameOf(fact),
            _ => reading.Argument,
        };
        var options = new JsonObject { ["reader"] = NameOf(reading.Reader), ["argument"] = argument };
        foreach (var (name, value) in more)
        {
            options[name] = value;
        }

        return options;
    }

    private static JsonObject OptionsOf(Operation.Prepare prepare)
    {
        var (kind, argument) = Describe(prepare.Action);
        return new JsonObject
        {
            ["kind"] = kind,
            ["stage"] = NameOf(prepare.Stage),
            ["guard"] = prepare.Guard,
            ["careful"] = prepare.Careful,
            ["secret"] = prepare.Action.IsSecret,
            ["offset"] = (prepare.Action as ElementAction.Click)?.Offset?.ToJson(),
            ["argument"] = argument,
        };
    }

    /// <summary>The preparation in Script/actions.js that an action needs.</summary>
    private static (string Kind, JsonNode? Argument) Describe(ElementAction action) =>
        action switch
        {
            ElementAction.Click or ElementAction.PickUp => ("press", null),
            ElementAction.Tap => ("tap", null),
            ElementAction.Hover => ("hover", null),
            ElementAction.DragOver => ("drop", null),
            ElementAction.Toggle toggle => ("toggle", toggle.Checked),
            ElementAction.Fill fill => ("fill", fill.Text),
            ElementAction.Append => ("append", null),
            ElementAction.Press => ("keys", null),
            ElementAction.Select { Range: { } range } => (
                "select",
                new JsonObject { ["start"] = Describe(range.Start), ["end"] = Describe(range.End) }
            ),
            ElementAction.Select { Text: { } text } => ("select", new JsonObject { ["text"] = text }),
            ElementAction.Select => ("select", null),
            ElementAction.Choose choice => (
                "choose",
                new JsonObject
                {
                    ["by"] = NameOf(choice.By),
                    ["wanted"] = choice.Wanted,
                    ["attribute"] = choice.Attribute ?? "",
                    ["selected"] = choice.Selected,
                }
            ),
            ElementAction.Upload upload => ("upload", upload.Paths.Count),
            _ => throw Unwritable(action),
        };

    private static JsonObject Describe(Index offset) =>
        new() { ["value"] = offset.Value, ["fromEnd"] = offset.IsFromEnd };

    public static NotSupportedException Unwritable(object part) =>
        new($"The page script knows no {part.GetType().Name}.");
}
