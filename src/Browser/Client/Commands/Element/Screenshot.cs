namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until the element is displayed and at rest, scrolls it into view, and takes a PNG of it.
    /// </summary>
    /// <remarks>What a scrolling pane or a frame around it hides is left out.</remarks>
    /// <example><code>await browser.Find("#chart").ScreenshotAsync(new() { Path = "chart.png" });</code></example>
    Task<byte[]> ScreenshotAsync(ScreenshotOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static async Task<byte[]> ScreenshotAsync(
        ElementTarget element,
        ScreenshotOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        if (options?.Clip is not null)
        {
            throw new ArgumentException(
                "A clip is for a page's screenshot. An element's is its own box.",
                nameof(options)
            );
        }

        var queries = element.Session.Queries;
        var deadline = new Deadline(element.Timeout);
        var answer = await queries
            .WaitAsync(element.Query, new Operation.Corners(AtRest: true), deadline, cancellationToken)
            .ConfigureAwait(false);
        if (answer.Obstacle is not null)
        {
            // What never comes to rest is taken as it moves.
            answer = await queries
                .RunAsync(element.Query, new Operation.Corners(AtRest: false), deadline, cancellationToken)
                .ConfigureAwait(false);
        }

        var attempt = new Attempt(element.Query, answer.Place, deadline);
        var outline = answer.Value;
        foreach (var hop in answer.Hops)
        {
            var through = new Operation.CornersThrough([
                .. outline.GetProperty("corners").EnumerateArray().Select(ViewportPoint.Read),
            ]);
            (outline, var obstacle) = await attempt
                .LimitAsync(token => hop.AskAsync(through, token), cancellationToken)
                .ConfigureAwait(false);
            if (obstacle is not null)
            {
                throw new ElementNotFoundException(
                    $"The frame around {element} was removed, or is out of sight, so its screenshot cannot be taken."
                );
            }
        }

        return await Drawings
            .TakeAsync(element.Session, answer.Place.Window, AreaOf(outline), options, cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>The whole pixels of the document that two corners in the viewport span.</summary>
    private static Rect AreaOf(JsonElement outline)
    {
        var scroll = ViewportPoint.Read(outline.GetProperty("scroll"));
        var corners = outline.GetProperty("corners").EnumerateArray().Select(ViewportPoint.Read).ToList();
        var left = Math.Max(0, Math.Round(corners.Min(corner => corner.X) + scroll.X));
        var top = Math.Max(0, Math.Round(corners.Min(corner => corner.Y) + scroll.Y));
        var right = Math.Round(corners.Max(corner => corner.X) + scroll.X);
        var bottom = Math.Round(corners.Max(corner => corner.Y) + scroll.Y);
        return new Rect(left, top, Math.Max(1, right - left), Math.Max(1, bottom - top));
    }
}
