namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Gives a JavaScript property of the element, as the page's own scripts see it.</summary>
    /// <example><code>
    /// var height = await browser.Find("img").GetPropertyAsync&lt;int>("naturalHeight");
    /// </code></example>
    Task<T> GetPropertyAsync<T>(string name, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<object?> GetPropertyAsync(
        ElementTarget element,
        string name,
        CancellationToken cancellationToken
    ) => Scripts.RunAsync(element, "(element, name) => element[name]", [name], cancellationToken);
}
