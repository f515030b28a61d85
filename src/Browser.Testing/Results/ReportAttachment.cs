namespace Fluent.Browser.Testing;

/// <summary>A file that a test left under the results folder.</summary>
public sealed class ReportAttachment
{
    internal ReportAttachment(AttachmentKind kind, string name, string path, string mediaType)
    {
        Kind = kind;
        Name = name;
        Path = path;
        MediaType = mediaType;
    }

    /// <summary>What it is.</summary>
    public AttachmentKind Kind { get; }

    /// <summary>What to call it. This is text, and no part of the path.</summary>
    public string Name { get; }

    /// <summary>Its full path.</summary>
    public string Path { get; }

    /// <summary>Its media type, such as <c>image/png</c>.</summary>
    public string MediaType { get; }

    internal bool IsScreenshot => Kind is AttachmentKind.Screenshot or AttachmentKind.FailureScreenshot;
}

/// <summary>What an attached file is.</summary>
public enum AttachmentKind
{
    /// <summary>A file that a test or a service attached.</summary>
    File,

    /// <summary>A screenshot that the test took.</summary>
    Screenshot,

    /// <summary>What one user saw when the test failed.</summary>
    FailureScreenshot,

    /// <summary>The trace of a session or a group.</summary>
    Trace,
}
