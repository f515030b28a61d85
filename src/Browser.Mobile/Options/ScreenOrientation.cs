namespace Fluent.Browser.Mobile;

/// <summary>How a device is held.</summary>
public enum ScreenOrientation
{
    /// <summary>Taller than wide.</summary>
    Portrait,

    /// <summary>Wider than tall.</summary>
    Landscape,
}
