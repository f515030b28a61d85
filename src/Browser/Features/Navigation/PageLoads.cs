using System.Text.RegularExpressions;
using Fluent.Browser.Drivers.Relay;

namespace Fluent.Browser.Features;

/// <summary>What the commands that load a page share.</summary>
internal static partial class PageLoads
{
    private const string Stayed = "the page warned against leaving, and that dialog was dismissed";

    /// <summary>Resolves a URL against the session's base URL.</summary>
    public static string Resolve(Session session, string url)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        url = url.Trim();

        if (Scheme().IsMatch(url))
        {
            return url;
        }

        return session.Options.BaseUrl is { } baseUrl && Uri.TryCreate(url, UriKind.Relative, out var relative)
            ? new Uri(baseUrl, relative).AbsoluteUri
            : throw new ArgumentException(
                $"\"{session.Secrets.Mask(url)}\" is not an absolute URL. "
                    + "Start it with http:// or https://, or set RemoteOptions.BaseUrl.",
                nameof(url)
            );
    }

    /// <summary>
    /// Loads a page in a window within the page-load time-out, and makes that window's top frame the session's place.
    /// </summary>
    /// <param name="what">Starts the sentence of an error: "Navigating to …".</param>
    public static async Task LoadAsync(
        Session session,
        IWindow window,
        string what,
        Func<IWindow, CancellationToken, Task> load,
        CancellationToken cancellationToken
    )
    {
        session.Place = Place.TopOf(window);
        await session.Context.State.Of(static () => new BeforeLeaving()).RunAsync().ConfigureAwait(false);
        await WithinTimeoutAsync(session, what, token => load(window, token), cancellationToken).ConfigureAwait(false);
    }

    public static async Task WithinTimeoutAsync(
        Session session,
        string what,
        Func<CancellationToken, Task> load,
        CancellationToken cancellationToken
    )
    {
        var timeout = session.Timeouts.PageLoad;
        session.Host.Relay?.ForgetFailure();
        try
        {
            // A driver stops a load that was given up, and that must not hit the next one.
            await new Deadline(timeout)
                .EnforceWithUndoAsync(
                    token => UnlessRefusedAsync(session.Host.NextStay, load(token)),
                    () => new NavigationException($"the page did not load within {Deadline.Describe(timeout)}"),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (NavigationException error)
        {
            throw new NavigationException(
                $"{what} failed: {Explain(error.Message.TrimEnd('.'), session.Host.Relay)}.",
                error.InnerException
            );
        }
    }

    /// <summary>Opens a blank window, within the page-load time-out. One that comes too late is closed again.</summary>
    /// <param name="isApart">Whether it must be no tab beside another.</param>
    public static async Task<IWindow> OpenWindowAsync(
        Session session,
        CancellationToken cancellationToken,
        bool isApart = false
    )
    {
        IWindow? opened = null;
        await WithinTimeoutAsync(session, "Opening a window", OpenAsync, cancellationToken).ConfigureAwait(false);
        return opened!;

        async Task OpenAsync(CancellationToken token) =>
            opened = await (
                isApart
                    ? session.Driver.OpenWindowApartAsync(session.Lifetime.Closed)
                    : session.Driver.OpenWindowAsync(session.Lifetime.Closed)
            )
                .UndoneIfCancelledAsync(window => window.CloseAsync(session.Lifetime.Closed), token)
                .ConfigureAwait(false);
    }

    public static async Task ToAsync(
        Session session,
        IWindow window,
        string address,
        NavigationStage stage,
        CancellationToken cancellationToken
    )
    {
        await SessionStorage.Of(session).LoadPendingAsync(window, cancellationToken).ConfigureAwait(false);
        await LoadAsync(
                session,
                window,
                $"Navigating to {WithoutCredentials(address)}",
                (target, token) => target.NavigateUntilAsync(address, stage, token),
                cancellationToken
            )
            .ConfigureAwait(false);
        session.Host.VisitedOrigins.Add(address);
    }

    /// <summary>
    /// Most browsers say nothing more of a load once the user has chosen to stay. It is not cancelled, since that
    /// would also stop the requests of the page that stays.
    /// </summary>
    private static async Task UnlessRefusedAsync(Task staying, Task loading)
    {
        loading.IgnoreFailure();
        await Task.WhenAny(staying, loading).ConfigureAwait(false);
        if (staying.IsCompleted)
        {
            throw new NavigationException(Stayed);
        }

        await loading.ConfigureAwait(false);
    }

    private static string Explain(string reason, NetworkRelay? relay)
    {
        // Firefox can fail the load before it confirms the dialog's answer.
        if (reason.Contains("Beforeunload prompt was rejected", StringComparison.Ordinal))
        {
            return Stayed;
        }

        if (CertificateFault().IsMatch(reason))
        {
            return $"{reason}. The browser does not trust the server's certificate. "
                + "To allow it, start with capabilities.With(\"acceptInsecureCerts\", true)";
        }

        return relay?.Explain(reason) ?? reason;
    }

    private static string WithoutCredentials(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.UserInfo.Length > 0
            ? uri.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped)
            : url;

    // As Chromium, Firefox and WebDriver word it.
    [GeneratedRegex(
        "ERR_CERT_|BAD_CERT|SEC_ERROR|PKIX_ERROR|MODULE_SECURITY|insecure certificate|TLS certificate",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CertificateFault();

    // By its text, since Uri takes "/path" for a file and "localhost:80" for a scheme.
    [GeneratedRegex(@"\A[A-Za-z][A-Za-z\d+.-]+:(?!\d+(/|\z))")]
    private static partial Regex Scheme();
}
