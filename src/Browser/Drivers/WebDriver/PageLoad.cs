namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Loads a page, and finds out whether that worked: servers call the browser's own error page a success.
/// </summary>
internal static class PageLoad
{
    // Gives the reason, or nothing. Chromium also shows its page for an error status with no body, though the server
    // did answer, and an empty one under its dialog for a password. WebKit's is a blank document with a line of text.
    // The page script is installed on the way, which saves the next command a request.
    private static string Inspection(PageSetUp setUp) =>
        $$"""
            (() => {
              const address = document.documentURI;
              if (address.startsWith('chrome-error:')) {
                const status = performance.getEntriesByType('navigation')[0]?.responseStatus;
                if (status === 401 && !document.body?.textContent) return 'net::ERR_INVALID_AUTH_CREDENTIALS';
                const code = document.querySelector('.error-code')?.textContent.trim() || 'the page could not be fetched';
                return code.startsWith('HTTP ERROR') ? '' : code;
              }
              const isNewBlankPage = address === 'about:blank' && !{{PageScriptSource.IsInstalled}};
              if (isNewBlankPage && document.body?.textContent) return document.body.textContent;
              {{setUp.Installer}}
              return '';
            })()
            """;

    /// <summary>For a caller that has the turn in that top frame.</summary>
    /// <exception cref="NavigationException">The page could not be fetched, or not in time.</exception>
    public static async Task RunAsync(WebDriverFrame top, string command, JsonObject? parameters)
    {
        var cursor = top.Window.Driver.Cursor;
        var timeout = cursor.Session.Host.Timeouts.PageLoad;
        await cursor.Timeouts.ApplyForLoadAsync().ConfigureAwait(false);
        try
        {
            await cursor
                .SendAsync(cursor.Session.Bind(command, parameters) with { Allowance = timeout })
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == ErrorCodes.Timeout)
        {
            throw new NavigationException($"the page did not load within {Deadline.Describe(timeout)}", error);
        }
        catch (ProtocolException error)
            when (error
                    is {
                        Error: ErrorCodes.InsecureCertificate or "invalid argument" or ProtocolException.UnknownError,
                        InnerException: null
                    }
                || error.Mentions("net::ERR_")
            )
        {
            throw new NavigationException(
                FirefoxErrorPage.ReasonIn(error.Message)
                    ?? error.Message.Split('\n')[0].Replace($"{command} failed: ", "", StringComparison.Ordinal),
                error
            );
        }

        await cursor.Timeouts.ApplyUsualAsync().ConfigureAwait(false);
        if (await InspectAsync(top).ConfigureAwait(false) is { Length: > 0 } reason)
        {
            throw new NavigationException(reason);
        }
    }

    private static async Task<string?> InspectAsync(WebDriverFrame top)
    {
        try
        {
            return await top.AwaitAsync(Inspection(top.Window.Driver.PageSetUp)).ConfigureAwait(false);
        }
        catch (BrowserException error)
            when (error is ScriptException or ProtocolException { Error: not ProtocolException.NoSuchWindow })
        {
            // The page is already moving on, or has broken the server's way of running scripts. An error page does
            // neither.
            return null;
        }
    }
}
