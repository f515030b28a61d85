namespace Fluent.Browser.Expect;

/// <summary>How a screenshot is compared with its baseline.</summary>
public sealed record ScreenshotMatchOptions
{
    internal const string UpdateVariable = "UPDATE_BASELINES";

    /// <summary>Elements to paint grey, such as a clock. One that is missing is passed over.</summary>
    public IReadOnlyList<IElement> Mask
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Mask));
    } = [];

    /// <summary>Whether a page's picture shows the whole document and not only the viewport.</summary>
    public bool FullPage { get; init; }

    /// <summary>
    /// How far a pixel's red, green or blue may be off, from 0 to 255. The default is 8. Differences in anti-aliasing
    /// never count.
    /// </summary>
    public int ColorTolerance
    {
        get;
        init =>
            field = value is >= 0 and <= 255 ? value : throw new ArgumentOutOfRangeException(nameof(ColorTolerance));
    } = 8;

    /// <summary>How many pixels may differ. The default is none.</summary>
    public int MaxDifferentPixels
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxDifferentPixels));
    }

    /// <summary>Whether each browser has its own baseline: <c>card.png</c> becomes <c>card.firefox.png</c>.</summary>
    public bool PerBrowser { get; init; }

    /// <summary>
    /// Whether each of the browser's platforms has its own baseline: <c>card.png</c> becomes <c>card.linux.png</c>.
    /// </summary>
    public bool PerPlatform { get; init; }

    /// <summary>
    /// Whether to replace a baseline that does not match, and pass. By default, whether the environment variable
    /// <c>UPDATE_BASELINES</c> is <c>1</c> or <c>true</c>.
    /// </summary>
    public bool Update { get; init; } =
        Environment.GetEnvironmentVariable(UpdateVariable)?.ToUpperInvariant() is "1" or "TRUE";
}
