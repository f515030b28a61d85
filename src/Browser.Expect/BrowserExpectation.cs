using Fluent.Browser.Expect.Visual;

namespace Fluent.Browser.Expect;

/// <summary>The matchers for a session's current window. Each waits until it holds.</summary>
public sealed class BrowserExpectation : Expectation<BrowserExpectation>
{
    private readonly BrowserTarget _browser;

    internal BrowserExpectation(BrowserTarget browser)
        : base(new Subject("the page", browser)) => _browser = browser;

    private Query TopPage => Query.Root with { Origin = Place.TopOf(_browser.Session.Window) };

    /// <summary>Its title matches.</summary>
    public Task ToHaveTitleAsync(TextMatch title, CancellationToken cancellationToken = default) =>
        RunAsync(
            new(
                $"have the title {title}",
                Watch(Reading.Of(PageFact.Title), title ?? throw new ArgumentNullException(nameof(title))),
                title
            ),
            cancellationToken
        );

    /// <summary>
    /// Its whole URL matches. A relative one is resolved against <see cref="RemoteOptions.BaseUrl"/>.
    /// </summary>
    public Task ToHaveUrlAsync(TextMatch url, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(url);
        var session = _browser.Session;
        var whole = session.Options.BaseUrl is null ? url : url.WithWholeText(text => PageLoads.Resolve(session, text));
        return RunAsync(new($"have the URL {whole}", Watch(Reading.Of(PageFact.Url), whole), url), cancellationToken);
    }

    /// <summary>
    /// It has a cookie, with a value that matches if one is given. A failure shows a value only if one is given.
    /// </summary>
    public Task ToHaveCookieAsync(string name, TextMatch? value = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var samples = Samplers.Poll(async token =>
        {
            var cookies = await _browser.Browser.GetCookiesAsync(token).ConfigureAwait(false);
            var named = cookies
                .Where(cookie => cookie.Name == name)
                .Select(cookie => value is null ? new Sample(true, "it has") : Samplers.Text(value, cookie.Value));
            return named.MaxBy(sample => sample.Holds)
                ?? new Sample(false, $"only the cookies {ListExpectation.Show(cookies.Select(cookie => cookie.Name))}");
        });
        return RunAsync(
            new($"have the cookie {name}{(value is null ? "" : $" {value}")}", samples, name, value),
            cancellationToken
        );
    }

    /// <summary>Its local storage has an item, with a value that matches if one is given.</summary>
    public Task ToHaveLocalStorageItemAsync(
        string key,
        TextMatch? value = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(key);
        return RunAsync(
            new(
                $"have the local storage item {key}{(value is null ? "" : $" {value}")}",
                Watch(new(Reader.StorageItem, key), value ?? TextMatch.Anything),
                key,
                value
            ),
            cancellationToken
        );
    }

    /// <summary>
    /// The text on the clipboard matches. It is read with a paste that the page never sees. Sessions in one process
    /// share a clipboard.
    /// </summary>
    public Task ToHaveClipboardTextAsync(TextMatch text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var samples = Samplers.Poll(async token =>
            await ReadClipboardAsync(token).ConfigureAwait(false) is { } pasted
                ? Samplers.Text(text, pasted)
                : new Sample(null, "a page that takes no paste")
        );
        return RunAsync(new($"have the clipboard text {text}", samples, text), cancellationToken);
    }

    /// <inheritdoc cref="ElementExpectation.ToMatchScreenshotAsync"/>
    public Task ToMatchScreenshotAsync(
        string baselinePath,
        ScreenshotMatchOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        RunAsync(
            ScreenshotMatcher.For(_browser.Session, null, baselinePath, options, Settings.IsNegated),
            cancellationToken
        );

    /// <summary>It passes a matcher of your own.</summary>
    public Task ToMatchAsync(CustomMatcher<IBrowser> matcher, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matcher);
        return RunAsync(matcher.For(_browser.Browser), cancellationToken, matcher.Name);
    }

    private Sampler Watch(Reading reading, TextMatch wanted) =>
        Samplers.Watch(_browser, TopPage, reading, values =>
            values is [var value] ? Samplers.Text(wanted, value.GetString()) : Sample.Missing
        );

    /// <summary>A paste needs no permission, so it works on every back end.</summary>
    private async Task<string?> ReadClipboardAsync(CancellationToken cancellationToken)
    {
        var queries = _browser.Session.Queries;
        var page = TopPage;
        string? pasted = null;
        await _browser
            .Session.Actions.InTurnAsync(
                async () =>
                {
                    await queries.RunAsync(page, new Operation.CatchPaste(), cancellationToken).ConfigureAwait(false);
                    try
                    {
                        await _browser
                            .Session.Actions.SendNowAsync(
                                page.Origin!.Window,
                                Keyboard.Chord("ControlOrMeta+V"),
                                cancellationToken
                            )
                            .ConfigureAwait(false);
                    }
                    finally
                    {
                        pasted = (
                            await queries
                                .RunAsync(page, new Operation.TakePaste(), _browser.Session.Lifetime.Closed)
                                .ConfigureAwait(false)
                        ).Value.GetString();
                    }
                },
                cancellationToken
            )
            .ConfigureAwait(false);
        return pasted;
    }
}
