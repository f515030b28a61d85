namespace Fluent.Browser;

/// <summary>The buttons of a mouse, numbered as in a <c>MouseEvent</c>.</summary>
public enum MouseButton
{
    /// <summary>The main button.</summary>
    Left,

    /// <summary>The wheel's button.</summary>
    Middle,

    /// <summary>The button for the context menu.</summary>
    Right,
}
