namespace Fluent.Browser.Features;

/// <summary>Brings files to where a session's browser can read them.</summary>
internal static class LocalFiles
{
    /// <returns>Their paths on the browser's machine.</returns>
    /// <exception cref="FileNotFoundException">One is missing.</exception>
    public static async Task<IReadOnlyList<string>> ForBrowserAsync(
        Session session,
        IEnumerable<string> paths,
        CancellationToken cancellationToken
    )
    {
        var files = paths.Select(Path.GetFullPath).ToList();
        if (files.Count == 0)
        {
            throw new ArgumentException("There are no files to upload.", nameof(paths));
        }

        if (files.Find(file => !File.Exists(file)) is { } missing)
        {
            var neighbours =
                Path.GetDirectoryName(missing) is { } folder && Directory.Exists(folder)
                    ? Directory.EnumerateFiles(folder).Select(file => Path.GetFileName(file))
                    : [];
            var near = neighbours.Where(name => Spelling.Distance(name, Path.GetFileName(missing)) <= 3);
            throw new FileNotFoundException(
                $"There is no file \"{missing}\" to upload.{Spelling.Suggest(Path.GetFileName(missing), near)}",
                missing
            );
        }

        if ((session.Driver.Feature<IFileTransfer>() ?? session.Host.Folder.Uploads) is { } transfer)
        {
            for (var i = 0; i < files.Count; i++)
            {
                files[i] = await transfer.TransferAsync(files[i], cancellationToken).ConfigureAwait(false);
            }
        }

        return files;
    }

    /// <returns>The path of a file that ends with the session.</returns>
    public static async Task<string> WriteAsync(Session session, MemoryFile file, CancellationToken cancellationToken)
    {
        var path = Path.Combine(session.Host.Folder.CreateSubfolder($"upload-{Guid.NewGuid():N}"), file.Name);
        await File.WriteAllBytesAsync(path, file.Content, cancellationToken).ConfigureAwait(false);
        return path;
    }
}
