using System.Text;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Sends HTTP basic credentials with every request to one origin, and to no other.</summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await browser.SetBasicAuthAsync("https://staging.example.com", "ann", new Secret("correct horse"));
    /// </code></example>
    Task SetBasicAuthAsync(
        string origin,
        string userName,
        Secret password,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task SetBasicAuthAsync(
        BrowserTarget browser,
        string origin,
        string userName,
        Secret password,
        CancellationToken cancellationToken
    )
    {
        var address = Origins.Of(PageLoads.Resolve(browser.Session, origin))
            ?? throw new ArgumentException("The origin must be an http or https URL.", nameof(origin));
        if (userName.Contains(':', StringComparison.Ordinal))
        {
            throw new ArgumentException("Basic authentication allows no colon in a user's name.", nameof(userName));
        }

        var token = new Secret(Convert.ToBase64String(Encoding.UTF8.GetBytes($"{userName}:{password.Reveal()}")));
        browser.Session.Secrets.Add(token);
        return RequestRouter
            .Of(browser.Session)
            .SetAuthorizationAsync(address, $"Basic {token.Reveal()}", cancellationToken);
    }
}
