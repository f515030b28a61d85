namespace Fluent.Browser.Starting;

/// <summary>Sessions that a WebDriver server starts: a named one, or a local driver.</summary>
internal static class ServerBackEnds
{
    public static Task<IDriver> StartAsync(Capabilities? capabilities, DriverHost host, CancellationToken cancellationToken) =>
        throw new SessionStartException("WebDriver is not available in this version. DevTools, with a local Chromium, Chrome or Edge, is.");
}
