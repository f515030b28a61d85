namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Tells, without a wait, whether the element is in the document.</summary>
    /// <example><code>var isExisting = await browser.Find(".error").IsExistingAsync();</code></example>
    Task<bool> IsExistingAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<bool> IsExistingAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.IsAsync(Reading.Existing, cancellationToken);
}
