using Fluent.Browser.Mobile.Selectors;

namespace Fluent.Browser.Mobile;

/// <summary>Turns XPath, the slowest way to find an element on iOS, into a native selector.</summary>
public static class IosSelectors
{
    /// <summary>
    /// Runs an XPath on a page source, and builds the fastest selector that finds that element and no other there:
    /// an accessibility id, else a predicate string, else a class chain.
    /// </summary>
    /// <param name="pageSource">An iOS app's XML, with no DTD, of at most 16 million characters and 512 levels.</param>
    /// <returns>Null for an empty XPath. Any other bad input gives a warning, and never an exception.</returns>
    /// <example><code>
    /// var faster = IosSelectors.Convert("//XCUIElementTypeButton[@label='Log in']", source)?.Selector;
    /// </code></example>
    public static SelectorConversion? Convert(string? xpath, string? pageSource) =>
        string.IsNullOrWhiteSpace(xpath) ? null : XPathConverter.Convert(xpath, pageSource);

    /// <summary>Converts an XPath against what a session's app shows now.</summary>
    /// <returns>Null for an empty XPath. A page source that the session cannot give is a warning.</returns>
    /// <example><code>
    /// var faster = await IosSelectors.ConvertAsync("//XCUIElementTypeButton[@label='Log in']", phone);
    /// </code></example>
    public static async Task<SelectorConversion?> ConvertAsync(
        string? xpath,
        IBrowser app,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(app);
        try
        {
            return string.IsNullOrWhiteSpace(xpath)
                ? null
                : XPathConverter.Convert(xpath, await app.GetPageSourceAsync(cancellationToken).ConfigureAwait(false));
        }
        catch (BrowserException error)
        {
            return new SelectorConversion
            {
                Warning = $"The page source is missing, since the session could not give it. {error.Message}",
            };
        }
    }
}
