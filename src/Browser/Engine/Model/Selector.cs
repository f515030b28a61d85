namespace Fluent.Browser;

/// <summary>
/// What to look for. A string converts to one, and the static methods find elements as a person would describe them.
/// </summary>
/// <remarks>
/// A string is XPath if it starts with <c>/</c>, <c>./</c>, <c>..</c> or <c>(</c>. <c>=Home</c> and <c>*=Hom</c> find a
/// link by its whole or partial text, <c>button=Save</c> and <c>p.note*=sav</c> any element, <c>&lt;video&gt;</c> a
/// tag, and <c>aria/Close</c> an accessible name. Anything else is CSS, which reaches into open shadow roots. Texts are
/// compared with their letter case, and with runs of white space as one space.
/// </remarks>
public sealed class Selector
{
    private Selector(SelectorLink link) => Link = link;

    internal SelectorLink Link { get; }

    /// <inheritdoc cref="FromString"/>
    public static implicit operator Selector(string selector) => FromString(selector);

    /// <summary>
    /// Reads a selector in any of its string forms. Its syntax is checked by the first command that uses it.
    /// </summary>
    public static Selector FromString(string selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new Selector(SelectorParser.Parse(selector));
    }

    /// <summary>
    /// Finds what assistive technology sees with an ARIA role, and with that whole accessible name if one is given.
    /// </summary>
    /// <example><code>await browser.Find(Selector.Role("button", "Save")).ClickAsync();</code></example>
    public static Selector Role(string role, string? name = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(role);
        var source = name is null ? Json.Quote(role) : $"{Json.Quote(role)}, {Json.Quote(name)}";
        return new Selector(
            new SelectorLink(SelectorKind.Role, role.ToLowerInvariant())
            {
                Name = name,
                Source = $"Selector.Role({source})",
            }
        );
    }

    /// <summary>Finds the innermost element whose whole text is <paramref name="text"/>.</summary>
    public static Selector Text(string text) => Of(SelectorKind.Text, nameof(Text), text);

    /// <summary>
    /// Finds a control by the whole text of its <c>label</c>, <c>aria-label</c> or <c>aria-labelledby</c>.
    /// </summary>
    public static Selector Label(string text) => Of(SelectorKind.Label, nameof(Label), text);

    /// <summary>Finds a field by its whole placeholder.</summary>
    public static Selector Placeholder(string text) => Of(SelectorKind.Placeholder, nameof(Placeholder), text);

    /// <summary>Finds an element by its <c>data-testid</c> attribute.</summary>
    public static Selector TestId(string id) => Of(SelectorKind.TestId, nameof(TestId), id);

    /// <summary>
    /// Finds elements with a strategy from <see cref="ICommandRegistry.AddSelectorStrategy"/>, which gets
    /// <paramref name="argument"/> as text.
    /// </summary>
    public static Selector Custom(string strategy, string argument)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(strategy);
        ArgumentNullException.ThrowIfNull(argument);
        return new Selector(
            new SelectorLink(SelectorKind.Custom, argument)
            {
                Name = strategy,
                Source = $"Selector.Custom({Json.Quote(strategy)}, {Json.Quote(argument)})",
            }
        );
    }

    /// <summary>Shows the selector as it is written in code.</summary>
    public override string ToString() => Link.DescribeSelector();

    private static Selector Of(
        SelectorKind kind,
        string method,
        string value,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, name);
        return new Selector(new SelectorLink(kind, value) { Source = $"Selector.{method}({Json.Quote(value)})" });
    }
}
