namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Adds headers to every request of the session's pages, to any site, in place of those that an earlier call added.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await browser.SetExtraHeadersAsync(new Dictionary&lt;string, string> { ["X-Test-Run"] = "42" });
    /// </code></example>
    Task SetExtraHeadersAsync(
        IReadOnlyDictionary<string, string> headers,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task SetExtraHeadersAsync(
        BrowserTarget browser,
        IReadOnlyDictionary<string, string> headers,
        CancellationToken cancellationToken
    )
    {
        foreach (var (name, value) in headers)
        {
            HeaderSet.Check(name, value, nameof(headers));
        }

        return RequestRouter.Of(browser.Session).SetHeadersAsync(HeaderSet.Of(headers), cancellationToken);
    }
}
