namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The proxy of a session's user context: its relay, none at all, or the browser's.</summary>
internal sealed class BidiProxy(BidiDriver driver)
{
    private const string Parameter = "a proxy for each user context";

    private bool _lacksRelay;

    /// <returns>The <c>proxy</c> to create the context with, or null for the browser's.</returns>
    /// <exception cref="UnsupportedCommandException">The browser would ignore the proxy that was asked for.</exception>
    public async Task<JsonObject?> ChooseAsync(CancellationToken cancellationToken)
    {
        var kind = ProxySettings.Of(driver.Capabilities).Kind;
        var isAskedFor = kind is ProxyKind.Manual or ProxyKind.Direct;
        if (!isAskedFor && !driver.Host.Options.CutConnectionsWhenOffline)
        {
            return null;
        }

        if (!await driver.Browser.HasContextProxies.Task.WaitAsync(cancellationToken).ConfigureAwait(false))
        {
            _lacksRelay = true;
            return isAskedFor ? throw driver.TooOldTo("apply the proxy capability", Parameter) : null;
        }

        if (driver.Host.TakeRelay(driver.Capabilities) is { } relay)
        {
            return new JsonObject
            {
                ["proxyType"] = "manual",
                ["socksProxy"] = relay,
                ["socksVersion"] = 5,
            };
        }

        return kind == ProxyKind.Direct ? new JsonObject { ["proxyType"] = "direct" } : null;
    }

    /// <summary>Fails a command that needs the relay, if the browser is why the session has none.</summary>
    /// <param name="what">Completes "… cannot".</param>
    public void ThrowIfTooOldTo(string what)
    {
        if (_lacksRelay)
        {
            throw driver.TooOldTo(what, Parameter);
        }
    }
}
