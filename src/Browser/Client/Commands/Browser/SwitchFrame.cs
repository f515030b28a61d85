namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Makes later chains and scripts start inside an iframe, or in the top page when it is null. Navigating and
    /// switching windows undo it.
    /// </summary>
    /// <example><code>await browser.SwitchFrameAsync(browser.Find("#editor"));</code></example>
    Task SwitchFrameAsync(IElement? frame, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task SwitchFrameAsync(
        BrowserTarget browser,
        IElement? frame,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        if (frame is null)
        {
            session.Place = Place.TopOf(session.Window);
            return;
        }

        var iframe = ElementTarget.Of(frame).OwnedBy(browser.Session, nameof(frame)).Query;
        var inside = iframe.Links is [.., var last] && last == Link.Frame ? iframe : iframe.Then(Link.Frame);
        var answer = await session
            .Queries.RunAsync(inside, new Operation.Read(Reading.Existing), cancellationToken)
            .ConfigureAwait(false);
        session.Place = answer.Place with { Frames = answer.Place.Frames.AddRange(inside.Links) };
    }
}
