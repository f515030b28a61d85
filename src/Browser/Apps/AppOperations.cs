namespace Fluent.Browser.Apps;

/// <summary>What came of an operation: a value, or an obstacle.</summary>
internal sealed record Reply(JsonNode? Value, Obstacle? Obstacle = null)
{
    public static Reply Done { get; } = new(Value: null);

    public static Reply Blocked(string reason) => new(null, new Obstacle(reason));
}

/// <summary>Those of the operations in PageScript/operations.js that mean something in an app.</summary>
internal static class AppOperations
{
    /// <summary>Runs an operation on the screen as a whole.</summary>
    public static async Task<Reply> RunAsync(AppScreen screen, Operation operation, CancellationToken cancellationToken)
    {
        switch (operation.Name)
        {
            case "page" when operation.Text("fact") == "source":
                return new Reply(await screen.GetSourceAsync(cancellationToken).ConfigureAwait(false));
            case "still" or "unstill":
                // An app's animations cannot be held, and the matcher waits for two equal pictures anyway.
                screen.Masks.TryRemove(operation.Text("id")!, out _);
                return Reply.Done;
            case "scrollBy":
                throw WebOnly.Error("scroll by pixels", "Use SwipeAsync or ScrollUntilVisibleAsync.");
            case "catchPaste":
                throw WebOnly.Error("catch a paste", "GetClipboardAsync reads the device's clipboard.");
            default:
                throw WebOnly.Error("do what needs a page, such as give a title, a URL, cookies or storage");
        }
    }

    /// <returns>Null if it needs an element and has none.</returns>
    public static async Task<Reply?> RunAsync(IReadOnlyList<AppElement> matches, Operation operation, CancellationToken cancellationToken)
    {
        var wanted = (bool?)operation.Options?["wanted"];
        return (operation.Name, matches is [var first, ..] ? first : null) switch
        {
            ("count", _) => new(matches.Count),
            ("readAll", _) => new(await ReadEachAsync(matches).ConfigureAwait(false)),
            ("watch", _) => Watch(await ReadEachAsync((bool)operation.Options!["all"]! ? matches : matches.Take(1)).ConfigureAwait(false), (int?)operation.Options["stamp"]),
            ("pinAll", _) => Pin(matches, await RowMark.OfAsync(matches, cancellationToken).ConfigureAwait(false)),
            ("scrollIntoView", _) => throw WebOnly.Error("jump to an element", "Use ScrollUntilVisibleAsync."),
            ("test", null) => new(false),
            ("until", null) when wanted == false => Reply.Done,
            ("still" or "unstill", _) or ("toggled" or "mask", null) => Reply.Done,
            (_, null) => null,
            ("read" or "test", { } element) => new(await ReadAsync(element).ConfigureAwait(false)),
            ("until", { } element) => (bool?)await ReadAsync(element).ConfigureAwait(false) == wanted ? Reply.Done : Reply.Blocked($"is {(wanted == true ? "not" : "still")} {operation.Text("reader")}"),
            ("toggled", { } element) => await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false) == wanted ? Reply.Done : Reply.Blocked($"was tapped, but is still {(wanted == true ? "unchecked" : "checked")}"),
            ("prepare", { } element) => await PrepareAsync(element, operation, cancellationToken).ConfigureAwait(false),
            ("corners", { } element) => await CornersAsync(element, cancellationToken).ConfigureAwait(false),
            ("mask", { } element) => Mask(element.Screen, operation.Text("id")!, await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false)),
            _ => throw WebOnly.Error("do what needs a page"),
        };

        Task<JsonNode?> ReadAsync(AppElement element) => element.ReadAsync(new Reading(operation.Text("reader")!, operation.Text("argument")), cancellationToken);

        async Task<JsonArray> ReadEachAsync(IEnumerable<AppElement> elements)
        {
            JsonArray values = [];
            foreach (var element in elements)
            {
                values.Add(await ReadAsync(element).ConfigureAwait(false));
            }

            return values;
        }
    }

    private static string? Text(this Operation operation, string option) => (string?)operation.Options?[option];

    private static Reply Watch(JsonArray values, int? seen) => Json.ToText(values).GetHashCode(StringComparison.Ordinal) is var stamp && stamp == seen
        ? Reply.Blocked("has not changed")
        : new(new JsonObject { ["values"] = values, ["stamp"] = stamp });

    private static Reply Pin(IReadOnlyList<AppElement> rows, RowMark[] marks) =>
        new(new JsonArray([.. marks.Select(mark => new JsonObject { ["node"] = rows[mark.Index].Id, ["row"] = mark.ToJson() })]));

    private static Reply Mask(AppScreen screen, string id, Rect area)
    {
        screen.Masks.AddOrUpdate(id, [area], (_, earlier) => [.. earlier, area]);
        return Reply.Done;
    }

    /// <summary>Checks that a person could act. Only the stage <c>reach</c> gives a point, since most actions need none.</summary>
    private static async Task<Reply> PrepareAsync(AppElement element, Operation operation, CancellationToken cancellationToken) =>
        await element.WhyUnusableAsync(needsEnabled: operation.Text("kind") is not ("hover" or "drop"), cancellationToken).ConfigureAwait(false) is { } reason ? Reply.Blocked(reason)
        : operation.Text("stage") == "reach" ? new(new JsonObject { ["point"] = (await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false)).Middle().ToJson() })
        : new(new JsonObject { ["node"] = element.Id, ["caretAtEnd"] = true });

    private static async Task<Reply> CornersAsync(AppElement element, CancellationToken cancellationToken)
    {
        if (await element.WhyUnusableAsync(needsEnabled: false, cancellationToken).ConfigureAwait(false) is { } reason)
        {
            return Reply.Blocked(reason);
        }

        var (x, y, width, height) = await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false);
        var corners = new JsonArray(new ViewportPoint(x, y).ToJson(), new ViewportPoint(x + width, y + height).ToJson());
        return new(new JsonObject { ["corners"] = corners, ["scroll"] = default(ViewportPoint).ToJson() });
    }
}
