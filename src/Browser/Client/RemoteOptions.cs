using Microsoft.Extensions.Logging;

namespace Fluent.Browser;

/// <summary>How a session is started and how it behaves.</summary>
public sealed record RemoteOptions
{
    // Null until the user chooses, since groups have another default.
    private readonly bool? _cutsConnections;

    /// <summary>
    /// How to talk to the browser. By default, DevTools for a local Chromium, BiDi for a local Firefox, and the best
    /// that a server offers.
    /// </summary>
    public AutomationProtocol Protocol { get; init; }

    /// <summary>
    /// A driver, Grid, Appium or cloud to start the session on. <c>user:key@</c> becomes basic authentication, and a
    /// query is kept.
    /// </summary>
    public Uri? Server
    {
        get;
        init => field = HttpAddress(value, nameof(Server));
    }

    /// <summary>What relative URLs are resolved against.</summary>
    public Uri? BaseUrl
    {
        get;
        init =>
            field = value is { IsAbsoluteUri: false }
                ? throw new ArgumentException("BaseUrl must be absolute.", nameof(BaseUrl))
                : value;
    }

    /// <summary>
    /// How long commands wait for an element, and matchers for their condition. The default is 5 seconds.
    /// </summary>
    public TimeSpan WaitTimeout
    {
        get;
        init => field = Deadline.Checked(value, nameof(WaitTimeout));
    } = TimeSpan.FromSeconds(5);

    /// <summary>
    /// How long the browser or server may take to answer one message, or to start. The default is 120 seconds.
    /// </summary>
    public TimeSpan RequestTimeout
    {
        get;
        init => field = Deadline.Checked(value, nameof(RequestTimeout));
    } = TimeSpan.FromSeconds(120);

    /// <summary>
    /// How often a failed HTTP request to a server is repeated, where that is safe. The default is 3.
    /// </summary>
    public int RequestRetries
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(RequestRetries));
            field = value;
        }
    } = 3;

    /// <summary>
    /// Headers for each request to the <see cref="Server"/>. The page's own requests do not get them.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>The proxy, user agent and hooks for requests to the <see cref="Server"/>.</summary>
    public TransportOptions Transport
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Transport));
    } = new();

    /// <summary>
    /// Whether going offline also cuts the WebSockets and streams that are open, which browsers' own emulation leaves
    /// alive.
    /// </summary>
    /// <remarks>Unless it is set, it is off for a single session and on for the members of a group.</remarks>
    public bool CutConnectionsWhenOffline
    {
        get => _cutsConnections ?? false;
        init => _cutsConnections = value;
    }

    /// <summary>
    /// Whether the session has a clipboard that no other sees. It then gets a browser process of its own, which must be
    /// headless. The default is false: sessions in one process share its clipboard.
    /// </summary>
    public bool IsolateClipboard { get; init; }

    /// <summary>
    /// Whether actions wait for a prerendered Blazor component to be interactive, and commands for an enhanced
    /// navigation. The default is true.
    /// </summary>
    public bool WaitForBlazor { get; init; } = true;

    /// <summary>
    /// Whether it is an error for a <c>Find</c>, anywhere in a chain, to match several elements. <c>FindAll(…)[0]</c>
    /// takes the first on purpose. The default is false, which takes the first match.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>The attribute that <see cref="Selector.TestId"/> looks at. The default is <c>data-testid</c>.</summary>
    public string TestIdAttribute
    {
        get;
        init =>
            field =
                value is [var first, ..] && char.IsAsciiLetter(first) && value.All(IsInName)
                    ? value
                    : throw new ArgumentException(
                        $"\"{value}\" is not the name of an attribute.",
                        nameof(TestIdAttribute)
                    );
    } = "data-testid";

    /// <summary>
    /// How long to wait before each command that does more than read, so that a person can follow. The default is zero.
    /// </summary>
    public TimeSpan SlowMotion
    {
        get;
        init =>
            field =
                value >= TimeSpan.Zero && value <= TimeSpan.FromHours(1)
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(SlowMotion),
                        "Slow motion is a time from zero, which turns it off, to an hour."
                    );
    }

    /// <summary>How <see cref="IBrowser.InspectAsync"/> opens the inspector.</summary>
    public InspectorOptions Inspector
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Inspector));
    } = new();

    /// <summary>What the relative paths of baselines start from. By default it is the current folder.</summary>
    public string? BaselineFolder
    {
        get;
        init => field = value is null ? null : Path.GetFullPath(value);
    }

    /// <summary>Where downloads are saved. By default it is a temporary folder that goes with the session.</summary>
    public string? DownloadFolder
    {
        get;
        init => field = value is null ? null : Path.GetFullPath(value);
    }

    /// <summary>The commands, overwrites and set-up that each session gets.</summary>
    public ClientFactory Factory
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Factory));
    } = ClientFactory.Default;

    /// <summary>Where to log: commands at Debug, protocol messages at Trace.</summary>
    public ILoggerFactory? LoggerFactory { get; init; }

    /// <summary>
    /// Starts a session for <see cref="AutomationProtocol.Playwright"/>. Its package sets this, so that the core need
    /// not know that.
    /// </summary>
    internal Func<Capabilities?, DriverHost, CancellationToken, Task<IDriver>>? StartPlaywright { get; init; }

    /// <summary>Names the protocol and the server, without credentials or headers.</summary>
    public override string ToString() =>
        Server is null
            ? $"{Protocol}"
            : $"{Protocol} on "
                + $"{Server.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped)}";

    internal SessionOptions ForSession() =>
        new()
        {
            Protocol = Protocol,
            Server = Server,
            BaseUrl = BaseUrl,
            WaitTimeout = WaitTimeout,
            RequestTimeout = RequestTimeout,
            RequestRetries = RequestRetries,
            Headers = Headers,
            Transport = Transport,
            CutConnectionsWhenOffline = CutConnectionsWhenOffline,
            IsolateClipboard = IsolateClipboard,
            WaitForBlazor = WaitForBlazor,
            SlowMotion = SlowMotion,
            Inspector = Inspector,
            Strict = Strict,
            TestIdAttribute = TestIdAttribute,
            BaselineFolder = BaselineFolder,
            DownloadFolder = DownloadFolder,
        };

    /// <summary>These options with the defaults of a group's members.</summary>
    internal RemoteOptions ForGroup() => this with { CutConnectionsWhenOffline = _cutsConnections ?? true };

    private static bool IsInName(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or ':' or '.';

    private static Uri? HttpAddress(Uri? address, string name) =>
        address is null or { IsAbsoluteUri: true, Scheme: "http" or "https" }
            ? address
            : throw new ArgumentException($"{name} must be an http or https URL.", name);
}
