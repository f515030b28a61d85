using System.Xml.XPath;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>An element of a page source.</summary>
/// <param name="index">Its place in document order.</param>
internal sealed class SourceNode(XPathNavigator position, SourceNode? parent, int index)
{
    public const string TypePrefix = "XCUIElementType";

    public XPathNavigator Position => position;

    public SourceNode? Parent => parent;

    public List<SourceNode> Children { get; } = [];

    public int Index => index;

    /// <summary>The index of the first element after all that is inside this one.</summary>
    public int End { get; set; }

    public string Tag => position.Name;

    public string Type => this["type"] ?? Tag;

    /// <summary>Whether a class chain can name its type.</summary>
    public bool IsIosElement => Type.StartsWith(TypePrefix, StringComparison.Ordinal) && Type.All(char.IsAsciiLetter);

    /// <summary>Null for an attribute that is absent or empty, which WebDriverAgent takes for nil.</summary>
    public string? this[string attribute] =>
        position.GetAttribute(attribute, "") is { Length: > 0 } value ? value : null;

    public IEnumerable<SourceNode> Ancestors()
    {
        for (var ancestor = parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            yield return ancestor;
        }
    }
}
