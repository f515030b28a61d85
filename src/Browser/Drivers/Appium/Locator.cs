using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>A selector as Appium takes it.</summary>
/// <param name="Strategy">The request's <c>using</c>.</param>
internal sealed partial record Locator(string Strategy, string Value)
{
    public const string AccessibilityId = "accessibility id";
    public const string Id = "id";
    public const string ClassName = "class name";
    public const string XPath = "xpath";
    public const string Predicate = "-ios predicate string";
    public const string ClassChain = "-ios class chain";
    public const string UiAutomator = "-android uiautomator";

    public const string Forms =
        "~accessibility id, id=, a class name, XPath, -ios predicate string:, -ios class chain: or android=";

    private static readonly (string Prefix, string Strategy)[] Prefixes =
    [
        ("~", AccessibilityId),
        ("id=", Id),
        ($"{Predicate}:", Predicate),
        ($"{ClassChain}:", ClassChain),
        ("android=", UiAutomator),
    ];

    /// <returns>Null for a string in none of the <see cref="Forms"/>.</returns>
    public static Locator? Parse(string selector)
    {
        selector = selector.TrimStart();
        if (
            Array.Find(Prefixes, form => selector.StartsWith(form.Prefix, StringComparison.Ordinal)) is
            ({ } prefix, var strategy)
        )
        {
            return selector.Length > prefix.Length ? new(strategy, selector[prefix.Length..]) : null;
        }

        return SelectorParser.Parse(selector).Kind == SelectorKind.Xpath ? new(XPath, selector)
            : QualifiedName().IsMatch(selector) ? new(ClassName, selector)
            : null;
    }

    /// <summary>The selector as a user writes it.</summary>
    public override string ToString() => Array.Find(Prefixes, form => form.Strategy == Strategy).Prefix + Value;

    [GeneratedRegex(@"\A[A-Za-z_][\w$]*(\.[\w$]+)*\z")]
    private static partial Regex QualifiedName();
}
