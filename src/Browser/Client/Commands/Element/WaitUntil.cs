namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Asks a condition about the element again and again until it holds.</summary>
    /// <exception cref="WaitTimeoutException">The time ran out.</exception>
    /// <example><code>
    /// await browser.Find("#count").WaitUntilAsync(async count => await count.GetTextAsync() != "0");
    /// </code></example>
    Task WaitUntilAsync(
        Func<IElement, Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class ElementCommands
{
    public static Task WaitUntilAsync(
        ElementTarget element,
        Func<IElement, Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Conditions.WaitAsync(() => condition(element.Chain), options, element.Timeout, cancellationToken);
}
