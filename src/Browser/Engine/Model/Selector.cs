using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Fluent.Browser;

/// <summary>
/// What to look for. A string converts to one, and the static methods find elements as a person would describe them.
/// </summary>
/// <remarks>
/// A string is XPath if it starts with <c>/</c>, <c>./</c>, <c>..</c> or <c>(</c>. <c>=Home</c> and <c>*=Hom</c> find a
/// link by its whole or partial text, <c>button=Save</c> and <c>p.note*=sav</c> any element, <c>&lt;video&gt;</c> a
/// tag, and <c>aria/Close</c> an accessible name. Anything else is CSS, which reaches into open shadow roots. Texts are
/// compared with their letter case, and with runs of white space as one space. A <see cref="Regex"/> has .NET's
/// meaning,
/// and one that the page cannot evaluate so is an <see cref="ArgumentException"/>.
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
    [OverloadResolutionPriority(1)]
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

    /// <summary>Finds what has an ARIA role, and an accessible name in which a pattern is found.</summary>
    public static Selector Role(string role, Regex name)
    {
        var pattern = new PagePattern(name);
        return new(
            Role(role).Link with
            {
                Pattern = pattern,
                Source = $"Selector.Role({Json.Quote(role)}, {pattern})",
            }
        );
    }

    /// <summary>Finds the innermost element whose whole text is <paramref name="text"/>.</summary>
    [OverloadResolutionPriority(1)]
    public static Selector Text(string text) => Of(SelectorKind.Text, nameof(Text), text);

    /// <summary>Finds the innermost element in whose text a pattern is found.</summary>
    public static Selector Text(Regex pattern) => Of(SelectorKind.Text, nameof(Text), pattern);

    /// <summary>
    /// Finds a control by the whole text of its <c>label</c>, <c>aria-label</c> or <c>aria-labelledby</c>.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Selector Label(string text) => Of(SelectorKind.Label, nameof(Label), text);

    /// <summary>Finds a control in whose label a pattern is found.</summary>
    public static Selector Label(Regex pattern) => Of(SelectorKind.Label, nameof(Label), pattern);

    /// <summary>Finds a field by its whole placeholder.</summary>
    [OverloadResolutionPriority(1)]
    public static Selector Placeholder(string text) => Of(SelectorKind.Placeholder, nameof(Placeholder), text);

    /// <summary>Finds a field in whose placeholder a pattern is found.</summary>
    public static Selector Placeholder(Regex pattern) => Of(SelectorKind.Placeholder, nameof(Placeholder), pattern);

    /// <summary>Finds an image by its whole <c>alt</c> text.</summary>
    public static Selector AltText(string text) => Of(SelectorKind.AltText, nameof(AltText), text);

    /// <summary>Finds an image in whose <c>alt</c> text a pattern is found.</summary>
    public static Selector AltText(Regex pattern) => Of(SelectorKind.AltText, nameof(AltText), pattern);

    /// <summary>Finds an element by its whole <c>title</c> attribute.</summary>
    public static Selector Title(string text) => Of(SelectorKind.Title, nameof(Title), text);

    /// <summary>Finds an element in whose <c>title</c> attribute a pattern is found.</summary>
    public static Selector Title(Regex pattern) => Of(SelectorKind.Title, nameof(Title), pattern);

    /// <summary>Finds what any of the selectors finds, in the order of the document.</summary>
    /// <example>
    /// <code>await browser.Find(Selector.AnyOf(".results", Selector.Text("No match"))).WaitForExistAsync();</code>
    /// </example>
    public static Selector AnyOf(params IEnumerable<Selector> selectors)
    {
        List<Selector> all = [.. selectors ?? throw new ArgumentNullException(nameof(selectors))];
        return all.Count == 0 || all.Contains(null!)
            ? throw new ArgumentException(
                "AnyOf needs at least one selector, and none that is null.",
                nameof(selectors)
            )
            : new(
                new SelectorLink(SelectorKind.AnyOf, "")
                {
                    Choices = all.ConvertAll(selector => selector.Link),
                    Source = $"Selector.AnyOf({string.Join(", ", all)})",
                }
            );
    }

    /// <summary>Finds an element by its <c>data-testid</c>, or by the session's <c>TestIdAttribute</c>.</summary>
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

    /// <summary>The same selector, for which a part of the text or of the name will do.</summary>
    /// <exception cref="InvalidOperationException">It has no text or name.</exception>
    /// <example><code>await browser.Find(Selector.Role("link", "Cart").Partial()).ClickAsync();</code></example>
    public Selector Partial()
    {
        var hasText =
            Link is { Kind: SelectorKind.Role, Name: not null }
            || Link.Kind
                is SelectorKind.Text
                    or SelectorKind.Name
                    or SelectorKind.Label
                    or SelectorKind.Placeholder
                    or SelectorKind.AltText
                    or SelectorKind.Title;
        return hasText && Link.Pattern is null
            ? new(Link with { Partial = true, Source = $"{this}.Partial()" })
            : throw new InvalidOperationException($"{this} has no text or name of which a part could do.");
    }

    /// <summary>The same role selector, for elements in these states.</summary>
    /// <exception cref="InvalidOperationException">It is no role selector, or has its states already.</exception>
    /// <example><code>browser.FindAll(Selector.Role("checkbox").InState(new() { Checked = true }));</code></example>
    public Selector InState(RoleState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return Link is { Kind: SelectorKind.Role, State: null }
            ? new(Link with { State = state, Source = $"{this}.InState({state})" })
            : throw new InvalidOperationException($"InState is for a role selector, once, and cannot follow {this}.");
    }

    /// <summary>Shows the selector as it is written in code.</summary>
    public override string ToString() => Link.DescribeSelector();

    private static Selector Of(
        SelectorKind kind,
        string method,
        string value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, name);
        return new Selector(new SelectorLink(kind, value) { Source = $"Selector.{method}({Json.Quote(value)})" });
    }

    private static Selector Of(SelectorKind kind, string method, Regex pattern)
    {
        var translated = new PagePattern(pattern);
        return new(
            new SelectorLink(kind, $"{pattern}") { Pattern = translated, Source = $"Selector.{method}({translated})" }
        );
    }
}
