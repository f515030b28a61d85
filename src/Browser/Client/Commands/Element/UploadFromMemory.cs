namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives a file input files that are on no disk, in place of any that it has.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example>
    /// <code>await browser.Find("input[type=file]").UploadFromMemoryAsync([new("prices.csv", "tea,3")]);</code>
    /// </example>
    Task UploadFromMemoryAsync(IEnumerable<MemoryFile> files, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task UploadFromMemoryAsync(
        ElementTarget element,
        IEnumerable<MemoryFile> files,
        CancellationToken cancellationToken
    )
    {
        var paths = await Task.WhenAll(
                files.Select(file => LocalFiles.WriteAsync(element.Session, file, cancellationToken))
            )
            .ConfigureAwait(false);
        await UploadAsync(element, paths, cancellationToken).ConfigureAwait(false);
    }
}
