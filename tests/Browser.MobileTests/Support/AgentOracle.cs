using System.Globalization;
using System.Text;

namespace MobileTests;

/// <summary>
/// Finds elements as WebDriverAgent does. It reads a character at a time over LINQ to XML, and shares nothing with the
/// converter.
/// </summary>
internal sealed class AgentOracle(string text)
{
    private int _at;

    public static List<XElement> Find(XElement application, string selector) =>
        selector.StartsWith('~')
            ? Find(application, "accessibility id", selector[1..])
            : Find(application, selector.Split(':', 2)[0], selector.Split(':', 2)[1]);

    public static List<XElement> Find(XElement scope, string strategy, string value) =>
        strategy switch
        {
            "accessibility id" =>
            [
                .. scope.DescendantsAndSelf().Where(element => (string?)element.Attribute("name") == value),
            ],
            "-ios predicate string" => [.. scope.DescendantsAndSelf().Where(new AgentOracle(value).ReadPredicate())],
            "-ios class chain" => new AgentOracle(value).ReadChain(scope),
            _ => throw new FormatException($"There is no strategy {strategy}."),
        };

    private List<XElement> ReadChain(XElement scope)
    {
        List<XElement> found = [scope];
        do
        {
            var isDeep = Take("**/");
            var type = Take("*") ? null : Word(char.IsLetter);
            found =
            [
                .. found
                    .SelectMany(element => isDeep ? element.Descendants() : element.Elements())
                    .Distinct()
                    .InDocumentOrder()
                    .Where(element => type is null || element.Name == type),
            ];
            if (Take("[`"))
            {
                var predicate = new StringBuilder();
                while (!Take("`") || text[_at] == '`')
                {
                    predicate.Append(text[_at++]);
                }

                Need("]");
                found = [.. found.Where(new AgentOracle(predicate.ToString()).ReadPredicate())];
            }

            if (Take("["))
            {
                var position = int.Parse(Word(character => character != ']'), CultureInfo.InvariantCulture);
                Need("]");
                found = [.. found.Where((_, index) => index + 1 == position || index - found.Count == position)];
            }
        } while (Take("/"));
        return _at == text.Length ? found : throw Broken();
    }

    private Func<XElement, bool> ReadPredicate()
    {
        var wanted = new List<(string Attribute, string Value)>();
        do
        {
            var attribute = Word(char.IsLetter);
            Need(" == ");
            wanted.Add(
                (
                    attribute,
                    Take("1") ? "true"
                    : Take("0") ? "false"
                    : ReadString()
                )
            );
        } while (Take(" AND "));
        return _at == text.Length
            ? element =>
                wanted.TrueForAll(term =>
                    (term.Attribute == "type" ? element.Name.LocalName : (string?)element.Attribute(term.Attribute))
                    == term.Value
                )
            : throw Broken();
    }

    private string ReadString()
    {
        Need("\"");
        var value = new StringBuilder();
        while (!Take("\""))
        {
            value.Append(
                Take(@"\n") ? '\n'
                : Take(@"\r") ? '\r'
                : Take(@"\t") ? '\t'
                : Take(@"\\") ? '\\'
                : Take("\\\"") ? '"'
                : text[_at] is '\\' or '\n' ? throw Broken()
                : text[_at++]
            );
        }

        return value.ToString();
    }

    private string Word(Func<char, bool> belongs) =>
        text.Skip(_at).TakeWhile(belongs).Count() is > 0 and var length ? text[_at..(_at += length)] : throw Broken();

    private bool Take(string token)
    {
        var isThere = text.AsSpan(_at).StartsWith(token, StringComparison.Ordinal);
        _at += isThere ? token.Length : 0;
        return isThere;
    }

    private void Need(string token) => _ = Take(token) ? 0 : throw Broken();

    private FormatException Broken() => new($"{text} is broken at {_at}.");
}
