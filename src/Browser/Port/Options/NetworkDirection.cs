namespace Fluent.Browser;

/// <summary>Which way bytes travel, as the user sees it.</summary>
public enum NetworkDirection
{
    /// <summary>To the servers, and from them.</summary>
    Both,

    /// <summary>What the user sends.</summary>
    Upload,

    /// <summary>What the user receives.</summary>
    Download,
}
