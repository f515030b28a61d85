namespace Fluent.Browser.Port;

/// <summary>
/// Those of a user's <c>RemoteOptions</c> that sessions, features and drivers read. Each is described there.
/// </summary>
internal sealed class SessionOptions
{
    public required AutomationProtocol Protocol { get; init; }

    public required Uri? Server { get; init; }

    public required Uri? BaseUrl { get; init; }

    public required TimeSpan WaitTimeout { get; init; }

    public required TimeSpan RequestTimeout { get; init; }

    public required int RequestRetries { get; init; }

    public required IReadOnlyDictionary<string, string>? Headers { get; init; }

    public required TransportOptions Transport { get; init; }

    public required bool CutConnectionsWhenOffline { get; init; }

    public bool IsolateClipboard { get; init; }

    public required bool WaitForBlazor { get; init; }

    public required TimeSpan SlowMotion { get; init; }

    public required InspectorOptions Inspector { get; init; }

    public required bool Strict { get; init; }

    public required string TestIdAttribute { get; init; }

    public required string? BaselineFolder { get; init; }

    public required string? DownloadFolder { get; init; }
}
