namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Picks the option of a <c>select</c> at this position, from 0, waiting for it.</summary>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("#size").SelectByIndexAsync(2);</code></example>
    Task SelectByIndexAsync(int index, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    public static Task SelectByIndexAsync(ElementTarget element, int index, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return element.ActAsync(new ElementAction.Choose(OptionKey.Index, $"{index}"), cancellationToken);
    }
}
