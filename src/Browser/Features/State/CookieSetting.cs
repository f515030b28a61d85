namespace Fluent.Browser.Features;

/// <summary>Sets cookies so that one which is refused is named. Browsers do not say which it was.</summary>
internal static class CookieSetting
{
    public static async Task SetOrExplainAsync(
        this ICookieJar jar,
        IWindow window,
        IReadOnlyList<BrowserCookie> cookies,
        CancellationToken cancellationToken
    )
    {
        try
        {
            await jar.SetAsync(window, cookies, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (IsRefusal(error) && cookies is [var refused])
        {
            throw new ProtocolException(
                error.Error,
                $"The browser refused the cookie {refused}. {error.Message}",
                error
            );
        }
        catch (ProtocolException error) when (IsRefusal(error))
        {
            foreach (var cookie in cookies)
            {
                await jar.SetOrExplainAsync(window, [cookie], cancellationToken).ConfigureAwait(false);
            }
        }
    }

    private static bool IsRefusal(ProtocolException error) =>
        error.Error is not (ProtocolException.NoSuchWindow or ProtocolException.Timeout);
}
