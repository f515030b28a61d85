using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Drivers;

/// <summary>A session's temporary files, in a place that its browser can see. It is made when first needed.</summary>
internal sealed class SessionFolder : IFileTransfer, IAsyncDisposable
{
    private readonly Lazy<TempFolder> _folder;

    public SessionFolder() => _folder = new(() => new TempFolder(Snap));

    /// <summary>The snap that the browser runs in, if any. A driver sets it before the folder is used.</summary>
    public Snap? Snap { get; set; }

    /// <summary>What brings the user's files within the browser's sight, or null if it sees them all.</summary>
    public IFileTransfer? Uploads => Snap is null ? null : this;

    public string CreateSubfolder(string name) =>
        Directory.CreateDirectory(Path.Combine(_folder.Value.Path, name)).FullName;

    public Task<string> TransferAsync(string path, CancellationToken cancellationToken) =>
        Task.Run(
            () =>
            {
                // A folder for each, since two files may have one name.
                var copy = Path.Combine(CreateSubfolder($"upload-{Guid.NewGuid():N}"), Path.GetFileName(path));
                File.Copy(path, copy);
                return copy;
            },
            cancellationToken
        );

    public ValueTask DisposeAsync() => _folder.IsValueCreated ? _folder.Value.DisposeAsync() : default;
}
