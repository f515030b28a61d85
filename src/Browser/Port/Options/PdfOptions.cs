namespace Fluent.Browser;

/// <summary>How a page is printed.</summary>
public sealed record PdfOptions
{
    /// <summary>The paper's width, in centimetres. The default is A4's.</summary>
    public double PaperWidth
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(PaperWidth));
    } = 21;

    /// <summary>The paper's height, in centimetres. The default is A4's.</summary>
    public double PaperHeight
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(PaperHeight));
    } = 29.7;

    /// <summary>The margin on each side, in centimetres. The default is 1.</summary>
    public double Margin
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Margin));
    } = 1;

    /// <summary>Whether the paper is turned on its side.</summary>
    public bool Landscape { get; init; }

    /// <summary>Whether background colours and images are printed.</summary>
    public bool Background { get; init; }
}
