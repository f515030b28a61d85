namespace Fluent.Browser.Engine;

/// <summary>One exchange with the page script in one frame.</summary>
internal static class PageScriptClient
{
    public static async Task<JsonElement> AskAsync(
        this IFrame frame,
        PageRequest request,
        CancellationToken cancellationToken
    ) => Json.Parse(await frame.AskAsync(PageRequests.Write(request), cancellationToken).ConfigureAwait(false));

    /// <summary>Runs an operation that needs no element, once.</summary>
    /// <returns>Its value, which is undefined if it has none.</returns>
    public static async Task<JsonElement> RunAsync(
        this IFrame frame,
        Operation operation,
        CancellationToken cancellationToken
    ) =>
        (await frame.AskAsync(new PageRequest(operation), cancellationToken).ConfigureAwait(false)).Find("value")
        ?? default;

    /// <summary>
    /// Runs an operation that answers with the iframe to ask next, for as long as the focus is in one.
    /// </summary>
    /// <returns>Its value in the frame that has the focus.</returns>
    public static async Task<JsonElement> RunWhereFocusedAsync(
        this IFrame frame,
        Operation operation,
        CancellationToken cancellationToken
    )
    {
        while (true)
        {
            var value = await frame.RunAsync(operation, cancellationToken).ConfigureAwait(false);
            if (value.ValueKind != JsonValueKind.String)
            {
                return value;
            }

            frame = await frame.EnterAsync(value.GetString()!, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Runs an operation once on the iframe element of a hop.</summary>
    public static async Task<(JsonElement Value, Obstacle? Obstacle)> AskAsync(
        this Hop hop,
        Operation operation,
        CancellationToken cancellationToken
    )
    {
        JsonElement reply;
        try
        {
            Link[] iframe = [new Link.Unchained(hop.Node)];
            reply = await hop
                .Parent.AskAsync(new PageRequest(operation, iframe), cancellationToken)
                .ConfigureAwait(false);
        }
        catch (DocumentGoneException)
        {
            return (default, new Obstacle("is in a frame that keeps being replaced"));
        }

        if (reply.Find("obstacle") is { } obstacle)
        {
            return (default, Obstacle.Read(obstacle, 0) with { MissingLink = null });
        }

        return reply.TryGetProperty("value", out var value)
            ? (value, null)
            : throw new ScriptException($"The page script failed: {reply.TextOrNull("error")}");
    }
}
