namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Tells whether the element exists and keeps its place and size for two frames.</summary>
    /// <example><code>var isStable = await browser.Find("dialog").IsStableAsync();</code></example>
    Task<bool> IsStableAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsStableAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Stable, cancellationToken);
}
