namespace Fluent.Browser;

/// <summary>How a click is made.</summary>
public sealed record ClickOptions
{
    /// <summary>Which button to press.</summary>
    public MouseButton Button
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Button));
    }

    /// <summary>Which keys to hold down.</summary>
    public KeyModifiers Modifiers { get; init; }

    /// <summary>
    /// How far right of the element's middle to click, in CSS pixels. The point must be on the element.
    /// </summary>
    public int? OffsetX { get; init; }

    /// <summary>How far below the element's middle to click, in CSS pixels. The point must be on the element.</summary>
    public int? OffsetY { get; init; }
}
