namespace Fluent.Browser;

/// <summary>A download is whole, and in the <see cref="RemoteOptions.DownloadFolder"/>.</summary>
public sealed class DownloadFinished
{
    internal DownloadFinished(string fileName, string path)
    {
        FileName = fileName;
        Path = path;
    }

    /// <summary>The name that the server or the page gave it, made safe for a file.</summary>
    public string FileName { get; }

    /// <summary>Where it is. A number is added to the name if that was taken.</summary>
    public string Path { get; }
}

/// <summary>A download broke off, or could not be saved.</summary>
public sealed class DownloadFailed
{
    internal DownloadFailed(string fileName, string reason)
    {
        FileName = fileName;
        Reason = reason;
    }

    /// <summary>The name that it would have had.</summary>
    public string FileName { get; }

    /// <summary>What went wrong.</summary>
    public string Reason { get; }
}
