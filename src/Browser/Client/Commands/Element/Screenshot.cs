namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Waits until the element is displayed, scrolls it into view, and takes a PNG of it.</summary>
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
        var answer = await element
            .Session.Queries.RunAsync(element.Query, new Operation.Corners(), cancellationToken)
            .ConfigureAwait(false);
        var outline = answer.Value;
        foreach (var hop in answer.Hops)
        {
            var through = new Operation.CornersThrough([
                .. outline.GetProperty("corners").EnumerateArray().Select(ViewportPoint.Read),
            ]);
            (outline, var obstacle) = await hop.AskAsync(through, cancellationToken).ConfigureAwait(false);
            if (obstacle is not null)
            {
                throw new ElementNotFoundException(
                    $"The frame around {element} was removed while its screenshot was taken."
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
