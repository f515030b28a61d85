namespace Fluent.Browser.Playwright;

/// <summary>Chooses the Playwright back end.</summary>
public static class PlaywrightOptions
{
    /// <summary>
    /// Gives options that run sessions through Microsoft.Playwright: in its own build of the browser, or else in an
    /// installed Chrome, Chromium or Edge.
    /// </summary>
    /// <remarks>
    /// The capabilities choose the engine. <c>Capabilities.Safari()</c> and the browser name <c>webkit</c> mean
    /// Playwright's WebKit.
    /// </remarks>
    /// <example><code>
    /// await using var browser = await Remote.StartAsync(Capabilities.Chrome(), new RemoteOptions().UsePlaywright());
    /// </code></example>
    public static RemoteOptions UsePlaywright(this RemoteOptions options) =>
        options.UsePlaywright(new PlaywrightSettings());

    /// <inheritdoc cref="UsePlaywright(RemoteOptions)"/>
    public static RemoteOptions UsePlaywright(this RemoteOptions options, PlaywrightSettings settings)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(settings);
        return options with
        {
            Protocol = AutomationProtocol.Playwright,
            StartPlaywright = (capabilities, host, token) =>
                LocalPlaywright.StartAsync(capabilities, settings, host, token),
        };
    }
}
