using System.Text.RegularExpressions;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Testing;

/// <summary>
/// The cookies and local storage that a log-in left. They are kept in memory, and are in a private temporary folder
/// only while a browser writes or reads them.
/// </summary>
internal sealed partial class LogInState
{
    private const int MostTokens = 50;
    private const string FileName = "state.json";

    private readonly SavedState _saved;
    private readonly string? _baseOrigin;

    // The log-in's own. A vault masks its secrets, such as the password, in every report for as long as it is held.
    private readonly SecretVault _secrets;

    private LogInState(SavedState saved, Session session)
    {
        _saved = saved;
        _baseOrigin = BaseOriginOf(session);
        _secrets = session.Secrets;
        AddTokensTo(_secrets);
    }

    public static async Task<LogInState> SaveAsync(IBrowser browser, CancellationToken cancellationToken)
    {
        var folder = new TempFolder();
        await using var deletion = folder.ConfigureAwait(false);
        var path = Path.Combine(folder.Path, FileName);
        await browser.SaveStateAsync(path, cancellationToken).ConfigureAwait(false);
        var saved = await SavedState.ReadAsync(path, cancellationToken).ConfigureAwait(false);
        return new LogInState(saved, BrowserTarget.Of(browser).Session);
    }

    public async Task LoadAsync(IBrowser browser, CancellationToken cancellationToken)
    {
        // Not a command of the test's, and its messages hold the state.
        EventScope.SilenceProtocol();
        var session = BrowserTarget.Of(browser).Session;
        AddTokensTo(session.Secrets);

        var folder = new TempFolder();
        await using var deletion = folder.ConfigureAwait(false);
        var path = Path.Combine(folder.Path, FileName);
        await MovedTo(BaseOriginOf(session)).WriteAsync(path, cancellationToken).ConfigureAwait(false);
        await browser.LoadStateAsync(path, cancellationToken).ConfigureAwait(false);
    }

    private static string? BaseOriginOf(Session session) =>
        session.Options.BaseUrl is { } baseUrl ? Origins.Of(baseUrl.AbsoluteUri) : null;

    // Long enough to be a credential, and not a setting such as "dark" that reports should still show.
    [GeneratedRegex("[A-Za-z0-9_+=-]{20,1000}")]
    private static partial Regex Token();

    private void AddTokensTo(SecretVault secrets)
    {
        var tokens = _saved
            .Cookies.Select(cookie => cookie.Value)
            .Concat(_saved.Origins.SelectMany(site => site.LocalStorage.Values))
            .SelectMany(value => Token().Matches(value));
        foreach (var token in tokens.Take(MostTokens))
        {
            secrets.Add(new Secret(token.Value));
        }
    }

    /// <summary>A service may give each test its own port. Cookies ignore ports, but local storage does not.</summary>
    private SavedState MovedTo(string? baseOrigin) =>
        _saved with
        {
            Origins =
            [
                .. _saved.Origins.Select(site =>
                    site.Origin == _baseOrigin ? site with { Origin = baseOrigin ?? site.Origin } : site
                ),
            ],
        };
}
