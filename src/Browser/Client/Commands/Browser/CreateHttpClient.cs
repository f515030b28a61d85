using System.Net;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Gives a client with the session's base URL and certificate setting. Each request takes the browser's cookies for
    /// its URL as they are then, and cookies that come back go into the browser. No page need be open.
    /// </summary>
    /// <remarks>
    /// Its requests do not pass the browser, so mocks, extra headers and the session's proxy do not reach them.
    /// </remarks>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>using var api = await browser.CreateHttpClientAsync();</code></example>
    Task<HttpClient> CreateHttpClientAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task<HttpClient> CreateHttpClientAsync(BrowserTarget browser, CancellationToken cancellationToken)
    {
        var session = browser.Session;
        if (!session.Driver.Cookies.ReachesEverySite)
        {
            throw session.Driver.Cannot(
                "share cookies with an HTTP client, since it reaches only its page's",
                "DevTools, BiDi or Playwright"
            );
        }

        var handler = new HttpClientHandler
        {
            UseCookies = false,
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            Proxy = new OutsideProxy(HttpClient.DefaultProxy),
        };
        if (
            session.Driver.Capabilities["acceptInsecureCerts"]?.Deserialize<JsonNode>()?.GetValueKind()
            == JsonValueKind.True
        )
        {
            handler.ServerCertificateCustomValidationCallback =
                HttpClientHandler.DangerousAcceptAnyServerCertificateValidator;
        }

        return Task.FromResult(
            new HttpClient(new BrowserCookieHandler(session, handler)) { BaseAddress = session.Options.BaseUrl }
        );
    }
}
