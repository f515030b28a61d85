namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Answers requests from a HAR file of ours, Chrome's, Firefox's or Playwright's, until the mock is disposed.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is damaged.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.MockFromHarAsync("shop.har", new() { Filter = "**/api/**" });</code></example>
    Task<IMock> MockFromHarAsync(
        string harPath,
        HarReplayOptions? options = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer | CommandTraits.Yields)]
    public static async Task<IMock> MockFromHarAsync(
        BrowserTarget browser,
        string harPath,
        HarReplayOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        harPath = Path.GetFullPath(harPath);
        var entries = await HarFile.ReadAsync(harPath, cancellationToken).ConfigureAwait(false);
        var replay = new HarReplay(browser.Session, harPath, entries, options?.LetMissingThrough == true);
        var mock = await RequestRouter
            .Of(browser.Session)
            .AddMockAsync(options?.Filter ?? "**", cancellationToken)
            .ConfigureAwait(false);
        mock.AnswerWith(replay.AnswerAsync);
        return mock;
    }
}
