namespace Fluent.Browser.Port;

/// <summary>For a browser that may be on another machine.</summary>
internal interface IFileTransfer
{
    /// <summary>Copies a file to the browser's machine, under the same name, and gives its path there.</summary>
    Task<string> TransferAsync(string path, CancellationToken cancellationToken);
}
