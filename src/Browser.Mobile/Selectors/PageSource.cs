using System.Xml;
using System.Xml.XPath;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>An app's XML, with its elements in document order.</summary>
internal sealed class PageSource
{
    public const int MaxLength = 16_000_000;
    public const int MaxDepth = 512;

    // Appium puts this around the application. WebDriverAgent does not know it.
    private const string Wrapper = "AppiumAUT";

    private readonly List<SourceNode> _nodes = [];
    private readonly XPathNavigator _document;

    private PageSource(XPathNavigator document)
    {
        _document = document;
        var top = document.Clone();
        top.MoveToChild(XPathNodeType.Element);
        Add(top, null, 1);
        Application = _nodes[0] is { Tag: Wrapper, Children: [var only] } ? only : _nodes[0];
    }

    /// <summary>The element that a search of the whole screen starts from.</summary>
    public SourceNode Application { get; }

    /// <exception cref="XmlException">It is not well formed, has a DTD, or is too long or too deep.</exception>
    public static PageSource Parse(string xml)
    {
        if (xml.Length > MaxLength)
        {
            throw new XmlException($"It is longer than {MaxLength} characters.");
        }

        using var reader = XmlReader.Create(
            new StringReader(xml.TrimStart('\uFEFF').TrimStart()),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null }
        );
        try
        {
            return new PageSource(new XPathDocument(reader).CreateNavigator());
        }
        catch (XmlException error) when (error.LineNumber == 0 && xml.Contains("<!DOCTYPE", StringComparison.Ordinal))
        {
            throw new XmlException("It has a DTD, which is not allowed.", error);
        }
    }

    /// <summary>Everything inside an element.</summary>
    public IEnumerable<SourceNode> Inside(SourceNode node) =>
        _nodes.Skip(node.Index + 1).Take(node.End - node.Index - 1);

    /// <summary>
    /// Runs an XPath with the two liberties that WebDriverAgent takes: the application may be the root, and
    /// <c>XCUIElementTypeAny</c> is <c>*</c>.
    /// </summary>
    /// <returns>Null if it gives something other than elements.</returns>
    /// <exception cref="XPathException">It is broken.</exception>
    public List<SourceNode>? Select(string xpath)
    {
        xpath = xpath.Trim().Replace($"{SourceNode.TypePrefix}Any", "*", StringComparison.Ordinal);
        var root =
            Application.Parent is not null && xpath.StartsWith($"/{Application.Tag}", StringComparison.Ordinal)
                ? $"/{Wrapper}"
                : "";
        if (_document.Evaluate(root + xpath) is not XPathNodeIterator found)
        {
            return null;
        }

        var order = Comparer<SourceNode>.Create(
            (first, second) =>
                first.Position.ComparePosition(second.Position) switch
                {
                    XmlNodeOrder.Before => -1,
                    XmlNodeOrder.After => 1,
                    _ => 0,
                }
        );
        var matches = new List<SourceNode>();
        while (found.MoveNext())
        {
            if (found.Current!.NodeType != XPathNodeType.Element)
            {
                return null;
            }

            matches.Add(_nodes[_nodes.BinarySearch(new SourceNode(found.Current, null, 0), order)]);
        }

        return [.. matches.Distinct().OrderBy(match => match.Index)];
    }

    private SourceNode Add(XPathNavigator position, SourceNode? parent, int depth)
    {
        var node =
            depth <= MaxDepth
                ? new SourceNode(position.Clone(), parent, _nodes.Count)
                : throw new XmlException($"It is nested more than {MaxDepth} levels deep.");
        _nodes.Add(node);
        if (position.MoveToChild(XPathNodeType.Element))
        {
            do
            {
                node.Children.Add(Add(position, node, depth + 1));
            } while (position.MoveToNext(XPathNodeType.Element));
            position.MoveToParent();
        }

        node.End = _nodes.Count;
        return node;
    }
}
