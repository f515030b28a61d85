using System.Net;

namespace Fluent.Browser.Features;

/// <summary>
/// Sends each request with the browser's cookies, and gives the browser those that come back. It follows redirects
/// itself, since each hop may need or set cookies of its own.
/// </summary>
internal sealed class BrowserCookieHandler(Session session, HttpMessageHandler inner) : DelegatingHandler(inner)
{
    private const int MostRedirects = 20;

    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
        throw new NotSupportedException(
            "This client asks the browser for its cookies, so it can only send asynchronously."
        );

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var own = request.Headers.TryGetValues("Cookie", out var given) ? given.ToList() : [];
        for (var redirects = 0; ; redirects++)
        {
            var url = request.RequestUri!;
            var cookies = await CookiesForAsync(url, cancellationToken).ConfigureAwait(false);
            request.Headers.Remove("Cookie");
            if (own.Count + cookies.Count > 0)
            {
                request.Headers.TryAddWithoutValidation("Cookie", string.Join("; ", own.Concat(cookies)));
            }

            var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
            await KeepCookiesAsync(response, url, cancellationToken).ConfigureAwait(false);
            if (redirects == MostRedirects || NextAddress(response, url) is not { } next)
            {
                return response;
            }

            if (Origins.Of(next.AbsoluteUri) != Origins.Of(url.AbsoluteUri))
            {
                request.Headers.Authorization = null;
                own = [];
            }

            Redirect(request, response.StatusCode, next);
            response.Dispose();
        }
    }

    private static Uri? NextAddress(HttpResponseMessage response, Uri url) =>
        (int)response.StatusCode is 301 or 302 or 303 or 307 or 308
        && response.Headers.Location is { } location
        && new Uri(url, location) is { Scheme: "http" or "https" } next
            ? next
            : null;

    private static void Redirect(HttpRequestMessage request, HttpStatusCode status, Uri next)
    {
        request.RequestUri = next;
        var becomesGet =
            status == HttpStatusCode.SeeOther
                ? request.Method != HttpMethod.Head
                : (int)status is 301 or 302 && request.Method == HttpMethod.Post;
        if (becomesGet)
        {
            request.Method = HttpMethod.Get;
            request.Content = null;
            request.Headers.TransferEncodingChunked = null;
        }
    }

    private async Task<List<string>> CookiesForAsync(Uri url, CancellationToken cancellationToken)
    {
        session.Lifetime.ThrowIfClosed();
        var all = await session.Driver.Cookies.GetAsync(session.Window, cancellationToken).ConfigureAwait(false);
        return
        [
            .. all.Where(cookie => cookie.IsFor(url) && (!cookie.Secure || SetCookieHeader.IsSecure(url)))
                .Where(cookie => cookie.Partition is not { HasCrossSiteAncestor: true })
                .OrderByDescending(cookie => cookie.Path.Length)
                .Select(cookie => $"{cookie.Name}={cookie.Value}"),
        ];
    }

    private async Task KeepCookiesAsync(HttpResponseMessage response, Uri url, CancellationToken cancellationToken)
    {
        var headers = response.Headers.TryGetValues("Set-Cookie", out var values) ? values : [];
        foreach (
            var cookie in headers
                .Select(header => SetCookieHeader.Read(header, url, DateTimeOffset.UtcNow))
                .OfType<BrowserCookie>()
        )
        {
            var jar = session.Driver.Cookies;
            try
            {
                await (
                    cookie.Expires == BrowserCookie.LongAgo
                        ? jar.DeleteAsync(session.Window, [cookie], cancellationToken)
                        : jar.SetAsync(session.Window, [cookie], cancellationToken)
                ).ConfigureAwait(false);
            }
            catch (ProtocolException error)
            {
                // As it would have if the page had got it.
                session.Logger.CookieRefused(cookie, error.Message);
            }
        }
    }
}
