namespace Fluent.Browser.Port;

/// <summary>For a browser that may be on another machine, or confined on this one.</summary>
internal interface IFileTransfer
{
    /// <summary>Copies a file to where the browser can read it, under the same name, and gives that path.</summary>
    Task<string> TransferAsync(string path, CancellationToken cancellationToken);
}
