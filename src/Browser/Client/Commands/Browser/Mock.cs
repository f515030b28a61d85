namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Starts watching the requests whose whole URL matches a glob: <c>*</c> is anything but a slash, <c>**</c>
    /// anything, and <c>{a,b}</c> either.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// var users = await browser.MockAsync("**/api/users*");
    /// users.Respond(MockResponse.Json(new[] { new { Name = "Ann" } }));
    /// </code></example>
    Task<IMock> MockAsync(string urlPattern, CancellationToken cancellationToken = default);

    /// <summary>Starts watching the requests that a filter takes: by regular expression, or by method too.</summary>
    /// <inheritdoc cref="MockAsync(string, CancellationToken)" path="/exception"/>
    Task<IMock> MockAsync(RequestFilter urlPattern, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task<IMock> MockAsync(
        BrowserTarget browser,
        RequestFilter urlPattern,
        CancellationToken cancellationToken
    ) => await RequestRouter.Of(browser.Session).AddMockAsync(urlPattern, cancellationToken).ConfigureAwait(false);
}
