using System.Text.RegularExpressions;

namespace Fluent.Browser.Engine;

/// <summary>Tells the string forms of a selector apart. The browser judges the CSS and XPath inside them.</summary>
internal static partial class SelectorParser
{
    private const string AriaPrefix = "aria/";

    public static SelectorLink Parse(string selector) => Classify(selector.TrimStart()) with { Written = selector };

    private static SelectorLink Classify(string selector)
    {
        if (selector is ['/' or '(', ..] or ['.', '/' or '.', ..] or "." or ['*', '/', ..])
        {
            return new SelectorLink(SelectorKind.Xpath, selector);
        }

        if (selector.StartsWith(AriaPrefix, StringComparison.Ordinal))
        {
            return new SelectorLink(SelectorKind.Name, selector[AriaPrefix.Length..]);
        }

        if (selector.StartsWith('<') && Tag().Match(selector) is { Success: true } tag)
        {
            return new SelectorLink(SelectorKind.Css, tag.Groups[1].Value);
        }

        if (IndexOfBareEquals(selector) is >= 0 and var equals)
        {
            var partial = equals > 0 && selector[equals - 1] == '*';
            var css = selector[..(partial ? equals - 1 : equals)];
            return new SelectorLink(SelectorKind.Text, selector[(equals + 1)..])
            {
                Css = css.Length == 0 ? "a" : css,
                Partial = partial,
            };
        }

        return new SelectorLink(SelectorKind.Css, selector);
    }

    /// <summary>Valid CSS has no <c>=</c> outside brackets, strings and escapes, so one there starts a text.</summary>
    private static int IndexOfBareEquals(string selector)
    {
        var depth = 0;
        var quote = '\0';
        for (var i = 0; i < selector.Length; i++)
        {
            switch (selector[i])
            {
                case '\\':
                    i++;
                    break;
                case var character when quote != '\0':
                    quote = character == quote ? '\0' : quote;
                    break;
                case '"' or '\'':
                    quote = selector[i];
                    break;
                case '[' or '(':
                    depth++;
                    break;
                case ']' or ')':
                    depth--;
                    break;
                case '=' when depth == 0:
                    return i;
            }
        }

        return -1;
    }

    [GeneratedRegex(@"\A<([A-Za-z][\w-]*)\s*/?>\s*\z")]
    private static partial Regex Tag();
}
