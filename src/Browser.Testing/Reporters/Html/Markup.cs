using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Fluent.Browser.Testing;

/// <summary>
/// HTML from an interpolated string, in which every value is encoded unless it is markup itself. So text cannot become
/// markup by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder _html = new(literalLength + (16 * formattedCount));

    public static Markup Of(Markup markup) => markup;

    /// <summary>For this library's own style sheet and script.</summary>
    public static Markup Trusted(string html)
    {
        var markup = new Markup(html.Length, 0);
        markup.AppendLiteral(html);
        return markup;
    }

    public void AppendLiteral(string html) => _html.Append(html);

    public void AppendFormatted(object? value)
    {
        switch (value)
        {
            case Markup markup:
                _html.Append(markup._html);
                break;
            case IEnumerable<Markup> parts:
                parts.ToList().ForEach(AppendFormatted);
                break;
            default:
                _html.Append(
                    WebUtility.HtmlEncode(Terminal.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""))
                );
                break;
        }
    }

    public override string ToString() => _html.ToString();
}
