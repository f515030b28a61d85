namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Starts an input method's composition wherever the focus is, and shows a text in it.</summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await using var composition = await browser.ComposeAsync("にほん");
    /// await composition.CommitAsync("日本");
    /// </code></example>
    Task<IComposition> ComposeAsync(string text, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<IComposition> ComposeAsync(
        BrowserTarget browser,
        string text,
        CancellationToken cancellationToken
    )
    {
        var composition = new Composition(browser.Session, browser.RunPartAsync);
        await composition.ShowAsync(text, cancellationToken).ConfigureAwait(false);
        return composition;
    }
}
