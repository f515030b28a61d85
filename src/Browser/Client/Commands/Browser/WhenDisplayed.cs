using Nito.Disposables;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Runs a handler whenever an overlay is displayed in the top page while a command acts on an element or waits for
    /// one, until the result is disposed. It costs no message while the overlay is absent.
    /// </summary>
    /// <param name="dismiss">
    /// Gets the overlay, and must make it go. If it fails, or the overlay stays, so does the command.
    /// </param>
    /// <example><code>
    /// await browser.WhenDisplayedAsync("#cookies", banner => banner.Find("button=Accept").ClickAsync());
    /// </code></example>
    Task<IAsyncDisposable> WhenDisplayedAsync(
        Selector overlay,
        Func<IElement, Task> dismiss,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<IAsyncDisposable> WhenDisplayedAsync(
        BrowserTarget browser,
        Selector overlay,
        Func<IElement, Task> dismiss,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        if (session.Window is INativeScreen)
        {
            throw session.Driver.Cannot(
                "watch for an overlay in a native app",
                "DevTools, BiDi, Playwright or WebDriver"
            );
        }

        // A selector that is not valid fails now, and not in every later command.
        await session
            .Queries.RunAsync(Query.Root.FindAll(overlay), new Operation.Count(), cancellationToken)
            .ConfigureAwait(false);
        var handler = new OverlayHandler(browser.Client, overlay, dismiss);
        return session.Context.Engine.Overlays.Add(new Overlay(overlay.Link, handler.DismissAsync)).ToAsyncDisposable();
    }
}
