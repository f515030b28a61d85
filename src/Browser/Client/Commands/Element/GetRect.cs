namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the element's position in its document, and its size.</summary>
    /// <example><code>var box = await browser.Find("#logo").GetRectAsync();</code></example>
    Task<Rect> GetRectAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<Rect> GetRectAsync(ElementTarget element, CancellationToken cancellationToken) =>
        Rect.Read(await element.ReadAsync(new Reading(Reader.Rect), cancellationToken).ConfigureAwait(false));
}
