namespace Fluent.Browser.Port;

/// <summary>
/// The browser's own emulation of a slow or absent network. Cutting open connections is done above the port.
/// </summary>
internal interface INetworkThrottling
{
    Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken);
}

/// <summary>Lets going offline cut WebRTC, which is UDP and so passes no relay.</summary>
internal interface ICallCutting
{
    /// <summary>Called before the first page loads, since a call can be reached only from its start.</summary>
    Task PrepareToCutCallsAsync(CancellationToken cancellationToken);
}

internal interface ICpuThrottling
{
    Task ThrottleCpuAsync(double slowdown, CancellationToken cancellationToken);
}

internal interface IEmulation
{
    /// <summary>Applies what is set, and leaves the rest as it is.</summary>
    /// <exception cref="UnsupportedCommandException">It cannot apply one of them.</exception>
    /// <exception cref="ArgumentException">The browser knows no such permission.</exception>
    Task EmulateAsync(Emulation changes, CancellationToken cancellationToken);
}
