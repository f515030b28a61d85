using System.Text.RegularExpressions;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>What an XPath uses, outside its strings.</summary>
internal static partial class XPathFeatures
{
    private static readonly string[] NativeAxes = ["child", "descendant", "descendant-or-self", "self", "attribute"];

    // The first four are operators before a bracket, and no functions.
    private static readonly string[] NativeFunctions =
    [
        "and",
        "or",
        "div",
        "mod",
        "contains",
        "starts-with",
        "ends-with",
        "not",
        "last",
        "true",
        "false",
        "node",
    ];

    /// <summary>Those that no predicate string or class chain can say, such as "the preceding-sibling axis".</summary>
    public static IReadOnlyList<string> WithNoNativeForm(string xpath) =>
        [.. Token().Matches(xpath).Select(Describe).OfType<string>().Distinct()];

    public static HashSet<string> AttributesIn(string xpath) =>
        [
            .. Token()
                .Matches(xpath)
                .Select(token => token.Groups["attribute"])
                .Where(name => name.Success)
                .Select(name => name.Value),
        ];

    private static string? Describe(Match token) =>
        token.Groups["axis"] is { Success: true, Value: var axis }
            ? NativeAxes.Contains(axis)
                ? null
                : $"the {axis} axis"
            : token.Groups["function"] is { Success: true, Value: var function }
                ? NativeFunctions.Contains(function)
                    ? null
                    : $"the function {function}()"
                : token.Value switch
                {
                    ".." => "the parent axis (..)",
                    "|" => "a union (|)",
                    _ => null,
                };

    [GeneratedRegex(
        """
            "[^"]*"|'[^']*'|@(?<attribute>[\w-]+)|(?<axis>(?>[\w-]+))\s*::|(?<function>(?>[\w-]+))\s*\(|[\w-]+|\.\.|\|
            """
    )]
    private static partial Regex Token();
}
