namespace Fluent.Browser.Mobile;

/// <summary>A direction on the screen, as the device is held.</summary>
public enum ScreenDirection
{
    /// <summary>Towards the top edge.</summary>
    Up,

    /// <summary>Towards the bottom edge.</summary>
    Down,

    /// <summary>Towards the left edge.</summary>
    Left,

    /// <summary>Towards the right edge.</summary>
    Right,
}
