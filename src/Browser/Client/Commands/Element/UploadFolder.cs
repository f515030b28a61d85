namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Gives an input with <c>webkitdirectory</c> all the files under a folder. The events are raised by script.
    /// </summary>
    /// <exception cref="DirectoryNotFoundException">The folder is missing.</exception>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("input[webkitdirectory]").UploadFolderAsync("photos");</code></example>
    Task UploadFolderAsync(string folder, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task UploadFolderAsync(
        ElementTarget element,
        string folder,
        CancellationToken cancellationToken
    )
    {
        var root = new DirectoryInfo(folder);
        var files = root.EnumerateFiles("*", SearchOption.AllDirectories)
            .Select(file => file.FullName)
            .Order(StringComparer.Ordinal)
            .ToList();
        var relative = files.ConvertAll(file =>
            $"{root.Name}/{Path.GetRelativePath(root.FullName, file).Replace(Path.DirectorySeparatorChar, '/')}"
        );
        var check = new Operation.Prepare(new ElementAction.Upload([]), PreparationStage.Dry);
        await element.Session.Queries.RunAsync(element.Query, check, cancellationToken).ConfigureAwait(false);
        var staged = await StagedFiles.BesideAsync(element, files, cancellationToken).ConfigureAwait(false);
        await using (staged.ConfigureAwait(false))
        {
            await staged
                .CallAsync("giveFolder", element, [element.Chain, relative], cancellationToken)
                .ConfigureAwait(false);
        }
    }
}
