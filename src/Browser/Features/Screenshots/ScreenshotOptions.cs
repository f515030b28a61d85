namespace Fluent.Browser;

/// <summary>How a screenshot is taken.</summary>
public sealed record ScreenshotOptions
{
    /// <summary>A file to write the picture to as well. Its folder is created.</summary>
    public string? Path { get; init; }

    /// <summary>Whether a page's screenshot shows the whole document and not only the viewport.</summary>
    public bool FullPage { get; init; }

    /// <summary>The part of a page to show, in the document's CSS pixels, as <c>GetRectAsync</c> gives them.</summary>
    public Rect? Clip
    {
        get;
        init =>
            field = value is null or { X: >= 0, Y: >= 0, Width: >= 1, Height: >= 1 }
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Clip),
                    value,
                    "A clip starts inside the page, and has a size."
                );
    }

    /// <summary>From 1 to 100, for a JPEG of that quality in place of a PNG.</summary>
    public int? JpegQuality
    {
        get;
        init =>
            field = value is null or (>= 1 and <= 100)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(JpegQuality), value, "A quality is between 1 and 100.");
    }
}
