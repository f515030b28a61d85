namespace Fluent.Browser.Drivers.Appium;

/// <summary>What came of an operation: a value, or an obstacle.</summary>
internal sealed record Reply(JsonNode? Value, Obstacle? Obstacle = null)
{
    public static Reply Done { get; } = new(Value: null);

    public static Reply Blocked(string reason) => new(null, new Obstacle(reason));
}

/// <summary>Those of the operations in Engine/Page/Script/operations.js that mean something in an app.</summary>
internal static class AppOperations
{
    /// <summary>Runs an operation on the screen as a whole.</summary>
    public static async Task<Reply> RunAsync(AppScreen screen, Operation operation, CancellationToken cancellationToken)
    {
        switch (operation)
        {
            case Operation.ReadPage { Fact: PageFact.Source }:
                return new Reply(await screen.GetSourceAsync(cancellationToken).ConfigureAwait(false));

            // An app's animations cannot be held, and the matcher waits for two equal pictures anyway.
            case Operation.Still still:
                return Unmask(screen, still.Id);
            case Operation.Unstill unstill:
                return Unmask(screen, unstill.Id);
            case Operation.ScrollBy:
                throw WebOnly.Error("scroll by pixels", "Use SwipeAsync or ScrollUntilVisibleAsync.");
            case Operation.CatchPaste:
                throw WebOnly.Error("catch a paste", "GetClipboardAsync reads the device's clipboard.");
            default:
                throw WebOnly.Error("do what needs a page, such as give a title, a URL, cookies or storage");
        }
    }

    /// <returns>Null if it needs an element and has none.</returns>
    public static async Task<Reply?> RunAsync(
        IReadOnlyList<AppElement> matches,
        Operation operation,
        CancellationToken cancellationToken
    )
    {
        return operation switch
        {
            Operation.Count => new(matches.Count),
            Operation.ReadAll read => new(await ReadEachAsync(matches, read.Reading).ConfigureAwait(false)),
            Operation.Watch watch => Watch(
                await ReadEachAsync(watch.All ? matches : matches.Take(1), watch.Reading).ConfigureAwait(false),
                watch.Stamp
            ),
            Operation.PinAll => Pin(matches, await RowMark.OfAsync(matches, cancellationToken).ConfigureAwait(false)),
            Operation.ScrollIntoView => throw WebOnly.Error("jump to an element", "Use ScrollUntilVisibleAsync."),
            Operation.Still or Operation.Unstill => Reply.Done,
            _ when matches is [var first, ..] => await RunOnAsync(first, operation, cancellationToken)
                .ConfigureAwait(false),
            Operation.Test => new(false),
            Operation.Until { Wanted: false } or Operation.Toggled or Operation.Mask => Reply.Done,
            _ => null,
        };

        async Task<JsonArray> ReadEachAsync(IEnumerable<AppElement> elements, Reading reading)
        {
            JsonArray values = [];
            foreach (var element in elements)
            {
                values.Add(await element.ReadAsync(reading, cancellationToken).ConfigureAwait(false));
            }

            return values;
        }
    }

    private static async Task<Reply> RunOnAsync(
        AppElement element,
        Operation operation,
        CancellationToken cancellationToken
    ) =>
        operation switch
        {
            Operation.Read read => new(await element.ReadAsync(read.Reading, cancellationToken).ConfigureAwait(false)),
            Operation.Test test => new(await element.ReadAsync(test.Reading, cancellationToken).ConfigureAwait(false)),
            Operation.Until until => await UntilAsync(element, until, cancellationToken).ConfigureAwait(false),
            Operation.Toggled toggled => await ToggledAsync(element, toggled.Wanted, cancellationToken)
                .ConfigureAwait(false),
            Operation.Prepare prepare => await PrepareAsync(element, prepare, cancellationToken).ConfigureAwait(false),
            Operation.Corners => await CornersAsync(element, cancellationToken).ConfigureAwait(false),
            Operation.Mask mask => Mask(
                element.Screen,
                mask.Id,
                await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false)
            ),
            _ => throw WebOnly.Error("do what needs a page"),
        };

    private static async Task<Reply> UntilAsync(
        AppElement element,
        Operation.Until until,
        CancellationToken cancellationToken
    )
    {
        var holds = (bool?)await element.ReadAsync(until.State, cancellationToken).ConfigureAwait(false);
        return holds == until.Wanted
            ? Reply.Done
            : Reply.Blocked($"is {(until.Wanted ? "not" : "still")} {PageRequests.NameOf(until.State.Reader)}");
    }

    private static async Task<Reply> ToggledAsync(AppElement element, bool wanted, CancellationToken cancellationToken)
    {
        var isChecked = await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false);
        return isChecked == wanted
            ? Reply.Done
            : Reply.Blocked($"was tapped, but is still {(wanted ? "unchecked" : "checked")}");
    }

    private static Reply Unmask(AppScreen screen, string id)
    {
        screen.Masks.TryRemove(id, out _);
        return Reply.Done;
    }

    private static Reply Watch(JsonArray values, int? seen) =>
        Json.ToText(values).GetHashCode(StringComparison.Ordinal) is var stamp && stamp == seen
            ? Reply.Blocked("has not changed")
            : new(new JsonObject { ["values"] = values, ["stamp"] = stamp });

    private static Reply Pin(IReadOnlyList<AppElement> rows, RowMark[] marks) =>
        new(
            new JsonArray([
                .. marks.Select(mark => new JsonObject { ["node"] = rows[mark.Index].Id, ["row"] = mark.ToJson() }),
            ])
        );

    private static Reply Mask(AppScreen screen, string id, Rect area)
    {
        screen.Masks.AddOrUpdate(id, [area], (_, earlier) => [.. earlier, area]);
        return Reply.Done;
    }

    /// <summary>
    /// Checks that a person could act. Only <see cref="PreparationStage.Reach"/> gives a point, since most actions need
    /// none.
    /// </summary>
    private static async Task<Reply> PrepareAsync(
        AppElement element,
        Operation.Prepare prepare,
        CancellationToken cancellationToken
    )
    {
        var needsEnabled = prepare.Action is not (ElementAction.Hover or ElementAction.DragOver);
        if (await element.WhyUnusableAsync(needsEnabled, cancellationToken).ConfigureAwait(false) is { } reason)
        {
            return Reply.Blocked(reason);
        }

        if (prepare.Stage != PreparationStage.Reach)
        {
            return new(new JsonObject { ["node"] = element.Id });
        }

        var visible = await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false);
        return new(new JsonObject { ["point"] = visible.Middle().ToJson() });
    }

    private static async Task<Reply> CornersAsync(AppElement element, CancellationToken cancellationToken)
    {
        if (await element.WhyUnusableAsync(needsEnabled: false, cancellationToken).ConfigureAwait(false) is { } reason)
        {
            return Reply.Blocked(reason);
        }

        var (x, y, width, height) = await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false);
        var corners = new JsonArray(
            new ViewportPoint(x, y).ToJson(),
            new ViewportPoint(x + width, y + height).ToJson()
        );
        return new(new JsonObject { ["corners"] = corners, ["scroll"] = default(ViewportPoint).ToJson() });
    }
}
