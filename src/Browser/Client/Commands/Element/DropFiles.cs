namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Drops files on the element, as from the desktop. The events are raised by script.</summary>
    /// <exception cref="FileNotFoundException">A file is missing.</exception>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find(".drop-zone").DropFilesAsync(["photo.png"]);</code></example>
    Task DropFilesAsync(IEnumerable<string> paths, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task DropFilesAsync(
        ElementTarget element,
        IEnumerable<string> paths,
        CancellationToken cancellationToken
    )
    {
        var reach = new Operation.Prepare(new ElementAction.Hover(), PreparationStage.Reach);
        await element.Session.Queries.RunAsync(element.Query, reach, cancellationToken).ConfigureAwait(false);
        var staged = await StagedFiles.BesideAsync(element, paths, cancellationToken).ConfigureAwait(false);
        await using (staged.ConfigureAwait(false))
        {
            await staged.CallAsync("dropFiles", element, [element.Chain], cancellationToken).ConfigureAwait(false);
        }
    }
}
