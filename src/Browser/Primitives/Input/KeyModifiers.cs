namespace Fluent.Browser;

/// <summary>Keys that are held down during other input.</summary>
[Flags]
public enum KeyModifiers
{
    /// <summary>No key.</summary>
    None = 0,

    /// <summary>Alt, or Option.</summary>
    Alt = 1,

    /// <summary>Control.</summary>
    Control = 2,

    /// <summary>Command, or the Windows key.</summary>
    Meta = 4,

    /// <summary>Shift.</summary>
    Shift = 8,
}
