namespace Fluent.Browser.Expect;

/// <summary>What counts when members are compared, and for how long they must agree.</summary>
public sealed record ConvergenceOptions
{
    /// <summary>
    /// Whether the markup inside the element is compared, so that formatting counts. The order of attributes and the
    /// way that text is split over nodes do not. The default is false, which compares the text.
    /// </summary>
    public bool CompareHtml { get; init; }

    /// <summary>The elements inside it to leave out with their content, such as other users' cursors.</summary>
    public Selector? Ignore { get; init; }

    /// <summary>
    /// The elements inside it whose tags are left out of the markup while their content counts, such as the highlight
    /// on another user's selection.
    /// </summary>
    public Selector? Unwrap { get; init; }

    /// <summary>How long no member may change. The default is 300 ms.</summary>
    public TimeSpan? QuietTime
    {
        get;
        init =>
            field =
                value < TimeSpan.Zero || value > TimeSpan.FromDays(1)
                    ? throw new ArgumentOutOfRangeException(nameof(QuietTime), value, "It is from zero to a day.")
                    : value;
    }
}
