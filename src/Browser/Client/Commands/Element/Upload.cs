namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives a file input these files, in place of any that it has. It may be hidden.</summary>
    /// <exception cref="FileNotFoundException">A file is missing.</exception>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("input[type=file]").UploadAsync(["photo.png"]);</code></example>
    Task UploadAsync(IEnumerable<string> paths, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static async Task UploadAsync(
        ElementTarget element,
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

        var session = element.Session;
        if ((session.Driver.Feature<IFileTransfer>() ?? session.Host.Folder.Uploads) is { } transfer)
        {
            for (var i = 0; i < files.Count; i++)
            {
                files[i] = await transfer.TransferAsync(files[i], cancellationToken).ConfigureAwait(false);
            }
        }

        await element.ActAsync(new ElementAction.Upload(files), cancellationToken).ConfigureAwait(false);
    }
}
