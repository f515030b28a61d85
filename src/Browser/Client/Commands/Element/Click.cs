namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until the element is displayed, enabled, still and uncovered, scrolls to it, and clicks it with the real
    /// mouse.
    /// </summary>
    /// <exception cref="ElementNotFoundException">It did not appear in time.</exception>
    /// <exception cref="ElementNotActionableException">
    /// A person could not have done it in time. The page is unchanged.
    /// </exception>
    /// <example><code>await browser.Find("button=Save").ClickAsync();</code></example>
    Task ClickAsync(ClickOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task ClickAsync(
        ElementTarget element,
        ClickOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new ClickOptions();
        ViewportPoint? offset = options is { OffsetX: null, OffsetY: null }
            ? null
            : new(options.OffsetX ?? 0, options.OffsetY ?? 0);
        return element.ActAsync(
            new ElementAction.Click(options.Button, options.Modifiers, Offset: offset),
            cancellationToken
        );
    }
}
