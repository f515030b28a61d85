namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Explains a refused session. A Grid gives the same time-out when it is full and when no node could ever match, and
/// only its status tells which.
/// </summary>
internal static class StartAdvice
{
    /// <returns>Sentences with a trailing space, or nothing.</returns>
    public static async Task<string> ForAsync(
        ProtocolException refusal,
        HttpTransport transport,
        Capabilities asked,
        SessionOptions options
    )
    {
        if (refusal.IsUnsupported())
        {
            return "Check the path of the address: Selenium 3 and many clouds want /wd/hub. ";
        }

        if (refusal.Error != ErrorCodes.Timeout && !refusal.Mentions("timed out", "No nodes support"))
        {
            return "";
        }

        if (await SlotsAsync(transport).ConfigureAwait(false) is not { } slots)
        {
            return options.Server is null
                ? ""
                : "A Grid holds a request back while it is full, and when no node matches the capabilities. ";
        }

        if (options.Protocol == AutomationProtocol.JsonWire)
        {
            return "No node can match: Grid 4 does not speak JsonWire. Leave the Protocol at Auto. ";
        }

        var fitting = slots
            .Where(slot =>
                asked.BrowserName is null
                || asked.BrowserName.Equals(BrowserOf(slot), StringComparison.OrdinalIgnoreCase)
            )
            .ToList();
        return fitting.Count > 0 && fitting.TrueForAll(slot => slot.Find("session") is not null)
            ? $"The Grid is full: all {fitting.Count} slot(s) for that browser are in use. "
            : "No node matches the capabilities. The Grid offers: "
                + $"{string.Join(", ", slots.Select(Describe).Distinct().DefaultIfEmpty("nothing"))}. ";
    }

    private static string? BrowserOf(JsonElement slot) => slot.Find("stereotype")?.Find("browserName")?.ToString();

    private static string Describe(JsonElement slot) =>
        string.Join(
            ' ',
            ((string[])["browserName", "browserVersion", "platformName"])
                .Select(name => slot.Find("stereotype")?.Find(name)?.ToString())
                .Where(part => part is { Length: > 0 })
        );

    /// <returns>Null unless the server is a Grid 4 that says.</returns>
    private static async Task<List<JsonElement>?> SlotsAsync(HttpTransport transport)
    {
        using var patience = new CancellationTokenSource(Deadline.Grace);
        try
        {
            var status = await transport
                .SendOnceAsync(
                    WireRequest.Bind(EndpointTable.Get("status", Dialect.W3C), "", [], encodesTwice: false),
                    patience.Token
                )
                .ConfigureAwait(false);
            return status.Value.Find("nodes") is { } nodes
                ? [.. ItemsOf(nodes).SelectMany(node => ItemsOf(node.Find("slots")))]
                : null;
        }
        catch (Exception error) when (error is ProtocolException or OperationCanceledException)
        {
            return null;
        }

        static IEnumerable<JsonElement> ItemsOf(JsonElement? list) =>
            list is { ValueKind: JsonValueKind.Array } items ? items.EnumerateArray() : [];
    }
}
