namespace Fluent.Browser.Primitives;

/// <summary>Writes a file so that a reader, or a crash, meets the old content or the new and never a part.</summary>
internal static class AtomicFile
{
    public static Task WriteAsync(
        string path,
        ReadOnlyMemory<byte> content,
        bool ownerOnly,
        CancellationToken cancellationToken
    ) => WriteAsync(path, file => file.WriteAsync(content, cancellationToken).AsTask(), ownerOnly);

    public static async Task WriteAsync(string path, Func<Stream, Task> write, bool ownerOnly)
    {
        path = Path.GetFullPath(path);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        var draft = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (ownerOnly && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using (var stream = new FileStream(draft, options))
            {
                await write(stream).ConfigureAwait(false);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
