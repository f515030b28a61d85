namespace Fluent.Browser.Drivers.DevTools;

/// <summary>
/// Sends a message to one page, directly or through its WebDriver server. Messages arrive in the order of the calls.
/// </summary>
internal delegate Task<JsonElement> DevToolsSender(
    string method,
    JsonObject? parameters,
    CancellationToken cancellationToken
);
