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
        var files = await LocalFiles.ForBrowserAsync(element.Session, paths, cancellationToken).ConfigureAwait(false);
        await element.ActAsync(new ElementAction.Upload(files), cancellationToken).ConfigureAwait(false);
    }
}
