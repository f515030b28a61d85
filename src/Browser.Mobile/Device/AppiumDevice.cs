namespace Fluent.Browser.Mobile;

/// <summary>
/// The device behind a session: Appium's <c>mobile:</c> methods, and the endpoints that came before them.
/// </summary>
/// <param name="cursor">That of the context which commands are sent in.</param>
internal sealed class AppiumDevice(AppDriver driver, Cursor cursor)
{
    public AppDriver Driver => driver;

    /// <summary>The same device, for a command that means something else in a web view.</summary>
    public AppiumDevice Native => new(driver, driver.Screen.Cursor);

    public AppPlatform Platform => driver.Screen.Platform;

    /// <exception cref="UnsupportedCommandException">The session is not on Appium.</exception>
    public static AppiumDevice Of(CommandTarget target) =>
        target.Session.Driver.Feature<AppDriver>() is { } driver
            ? new(driver, driver.Cursor)
            : throw new UnsupportedCommandException(
                "This session is not on a phone or tablet, so it has no mobile commands. "
                    + "MobileRemote.StartAsync starts one that is."
            );

    public static JsonObject Script(string method, JsonObject arguments) =>
        new() { ["script"] = $"mobile: {method}", ["args"] = new JsonArray(arguments.WithoutNulls()) };

    /// <summary>
    /// Calls a method that takes an app's id, which each platform calls something else, and whose older endpoint has
    /// the same name.
    /// </summary>
    public Task<JsonElement> CallForAppAsync(string method, string appId, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(appId);
        return CallAsync(
            method,
            new() { [Platform == AppPlatform.Ios ? "bundleId" : "appId"] = appId },
            method,
            null,
            cancellationToken
        );
    }

    /// <summary>Calls a <c>mobile:</c> method or, if the server lacks it, an older endpoint.</summary>
    /// <param name="parameters">The endpoint's, if they are not the method's arguments.</param>
    public async Task<JsonElement> CallAsync(
        string method,
        JsonObject arguments,
        string endpoint,
        JsonObject? parameters,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await cursor
                .SendInTurnAsync("executeScript", Script(method, arguments.DeepClone().AsObject()), cancellationToken)
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            return await SendAsync(
                    endpoint,
                    parameters ?? arguments,
                    $"neither \"mobile: {method}\" nor the older endpoint",
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
    }

    /// <summary>Sends a command that has no <c>mobile:</c> method.</summary>
    public Task<JsonElement> SendAsync(string endpoint, JsonObject? parameters, CancellationToken cancellationToken) =>
        SendAsync(endpoint, parameters, "no such command", cancellationToken);

    private async Task<JsonElement> SendAsync(
        string endpoint,
        JsonObject? parameters,
        string lack,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await cursor.SendInTurnAsync(endpoint, parameters, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException($"This session's Appium driver has {lack}. {error.Message}", error);
        }
    }
}
