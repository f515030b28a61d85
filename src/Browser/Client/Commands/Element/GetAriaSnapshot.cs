namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives its accessibility tree as text, in the form that <c>ToMatchAriaSnapshotAsync</c> takes.</summary>
    /// <example><code>Console.WriteLine(await browser.Find("nav").GetAriaSnapshotAsync());</code></example>
    Task<string> GetAriaSnapshotAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads | CommandTraits.Yields)]
    public static async Task<string> GetAriaSnapshotAsync(ElementTarget element, CancellationToken cancellationToken)
    {
        var tree = await element.ReadAsync(new Reading(Reader.AriaTree), cancellationToken).ConfigureAwait(false);
        return string.Join('\n', AriaNode.Write(AriaNode.ReadAll(tree)));
    }
}
