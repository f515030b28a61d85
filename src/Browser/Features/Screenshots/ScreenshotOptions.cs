namespace Fluent.Browser;

/// <summary>How a screenshot is taken.</summary>
public sealed record ScreenshotOptions
{
    /// <summary>A file to write the PNG to as well. Its folder is created.</summary>
    public string? Path { get; init; }

    /// <summary>Whether a page's screenshot shows the whole document and not only the viewport.</summary>
    public bool FullPage { get; init; }
}
