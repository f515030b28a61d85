namespace Fluent.Browser.Mobile;

/// <summary>How <see cref="MobileCommands.ScrollUntilVisibleAsync"/> looks for an element.</summary>
public sealed record ScrollUntilVisibleOptions
{
    /// <summary>Where the element is, seen from what shows now. Down by default.</summary>
    public ScreenDirection Direction
    {
        get;
        init => field = Gestures.Checked(value);
    } = ScreenDirection.Down;

    /// <summary>The list or scroll view to scroll, or null for the middle of the screen.</summary>
    public IElement? Container { get; init; }

    /// <summary>How often to scroll before giving up. 10 by default.</summary>
    public int MaxScrolls
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(MaxScrolls));
            field = value;
        }
    } = 10;
}
