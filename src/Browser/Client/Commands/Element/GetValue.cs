namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives the value of a field or a <c>select</c>, or the text of an editor.</summary>
    /// <example><code>var name = await browser.Find("#name").GetValueAsync();</code></example>
    Task<string> GetValueAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetValueAsync(ElementTarget element, CancellationToken cancellationToken) =>
        element.ReadTextAsync(Reading.Value, cancellationToken);
}
