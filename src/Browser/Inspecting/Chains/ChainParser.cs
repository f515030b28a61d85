using System.Text.RegularExpressions;

namespace Fluent.Browser.Inspecting;

/// <summary>Turns a chain that is written as C# into a query.</summary>
internal sealed partial class ChainParser
{
    // Far more than anybody writes, and far less than overflows the stack.
    private const int DeepestNesting = 16;

    private static readonly string[] LinkNames =
    [
        "Find",
        "FindAll",
        "Frame",
        "Parent",
        "NextSibling",
        "PreviousSibling",
        "WithText",
        "WithoutText",
        "Having",
        "NotHaving",
        "Displayed",
    ];

    private readonly CodeReader _code;
    private int _nesting;

    private ChainParser(string code) => _code = new CodeReader(code);

    /// <summary>
    /// Takes a line as it stands in a test, whose receiver and command are left out, or a bare selector.
    /// </summary>
    /// <exception cref="SelectorSyntaxException">It is neither.</exception>
    public static Query Parse(string text)
    {
        try
        {
            if (ChainStart().Match(text) is { Success: true } start)
            {
                return new ChainParser($".{text[start.Length..]}").Chain();
            }

            var parser = new ChainParser(text);
            var isCode = parser._code.IsAtText || text.TrimStart().StartsWith("Selector.", StringComparison.Ordinal);
            return Query.Root.Find(isCode ? parser.WholeSelector() : text);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw new SelectorSyntaxException(error.Message);
        }
    }

    /// <summary>Whether a chain gives a list, and not one element.</summary>
    public static bool IsList(Query chain) =>
        chain.Links
            is [.., SelectorLink { All: true } or Link.WithText or Link.WithPattern or Link.Having or Link.Displayed];

    private Query Chain()
    {
        var chain = Query.Root;
        while (!_code.IsAtEnd && !_code.Skip(";") && !_code.Skip(")"))
        {
            var name = _code.Skip("[") ? null : MethodName();
            if (name?.EndsWith("Async", StringComparison.Ordinal) == true)
            {
                break;
            }

            var link = name is null ? Item() : Call(name);
            var needsList = link is not (SelectorLink or Link.Relative or Link.IntoFrame);
            if (needsList != IsList(chain))
            {
                throw new SelectorSyntaxException(
                    needsList
                        ? $"{link} must follow a list. Use FindAll before it."
                        : $"{link} must follow one element. Take one of the list before it, as with [0]."
                );
            }

            chain = chain.Then(link);
        }

        return chain;
    }

    private string MethodName()
    {
        _code.Expect(".");
        return _code.Word();
    }

    private Link Item()
    {
        var fromEnd = _code.Skip("^");
        var link = Link.At(new Index(_code.Number(), fromEnd));
        _code.Expect("]");
        return link;
    }

    private Link Call(string name)
    {
        _code.Expect("(");
        var link = name switch
        {
            "Find" => AnySelector().Link,
            "FindAll" => AnySelector().Link with { All = true },
            "Frame" => Link.Frame,
            "Parent" => Link.Parent,
            "NextSibling" => Link.NextSibling,
            "PreviousSibling" => Link.PreviousSibling,
            "WithText" or "WithoutText" => TextOrPattern<Link>(
                text => new Link.WithText(text, name == "WithText"),
                pattern => new Link.WithPattern(new PagePattern(pattern), name == "WithText")
            ),
            "Having" or "NotHaving" => new Link.Having(AnySelector().Link, name == "Having"),
            "Displayed" => new Link.Displayed(),
            _ => throw new SelectorSyntaxException($"A chain has no link {name}.{Spelling.Suggest(name, LinkNames)}"),
        };
        _code.Expect(")");
        return link;
    }

    private Selector WholeSelector()
    {
        var selector = AnySelector();
        return _code.IsAtEnd ? selector : throw _code.Unexpected("the end");
    }

    private Selector AnySelector()
    {
        if (_code.IsAtText)
        {
            return _code.Text();
        }

        if (!_code.Skip("Selector"))
        {
            throw _code.Unexpected("a string in double quotes, or a Selector");
        }

        var selector = InBrackets(MethodName(), Factory);
        while (_code.Skip("."))
        {
            selector = InBrackets(_code.Word(), name => name switch
                {
                    "Partial" => selector.Partial(),
                    "InState" => selector.InState(State()),
                    _ => throw new SelectorSyntaxException($"A selector has Partial and InState, and no {name}."),
                });
        }

        return selector;
    }

    private Selector InBrackets(string name, Func<string, Selector> read)
    {
        _code.Expect("(");
        var selector = read(name);
        _code.Expect(")");
        return selector;
    }

    private Selector Factory(string name) =>
        name switch
        {
            "Role" => Role(_code.Text()),
            "Text" => TextOrPattern(Selector.Text, Selector.Text),
            "Label" => TextOrPattern(Selector.Label, Selector.Label),
            "Placeholder" => TextOrPattern(Selector.Placeholder, Selector.Placeholder),
            "AltText" => TextOrPattern(Selector.AltText, Selector.AltText),
            "Title" => TextOrPattern(Selector.Title, Selector.Title),
            "TestId" => Selector.TestId(_code.Text()),
            "Custom" => Selector.Custom(_code.Text(), _code.Skip(",") ? _code.Text() : throw _code.Unexpected("\",\"")),
            "AnyOf" => Selector.AnyOf(Choices()),
            _ => throw new SelectorSyntaxException(
                $"There is no Selector.{name}."
                    + Spelling.Suggest(name, typeof(Selector).GetMethods().Select(method => method.Name))
            ),
        };

    private Selector Role(string role) =>
        _code.Skip(",")
            ? TextOrPattern(name => Selector.Role(role, name), name => Selector.Role(role, name))
            : Selector.Role(role);

    private IEnumerable<Selector> Choices()
    {
        if (++_nesting > DeepestNesting)
        {
            throw new SelectorSyntaxException($"Selector.AnyOf is nested more than {DeepestNesting} deep.");
        }

        do
        {
            yield return AnySelector();
        } while (_code.Skip(","));

        _nesting--;
    }

    private T TextOrPattern<T>(Func<string, T> ofText, Func<Regex, T> ofPattern)
    {
        if (_code.ShownPattern() is { } shown)
        {
            return ofPattern(shown);
        }

        if (!_code.Skip("new"))
        {
            return ofText(_code.Text());
        }

        _code.Skip("Regex");
        _code.Expect("(");
        var pattern = _code.Text();
        var options = RegexOptions.None;
        while (_code.Skip(",") || _code.Skip("|"))
        {
            _code.Expect("RegexOptions");
            options |= Enum.Parse<RegexOptions>(MethodName());
        }

        _code.Expect(")");
        return ofPattern(new Regex(pattern, options));
    }

    private RoleState State()
    {
        _code.Expect("new");
        _code.Skip(nameof(RoleState));
        if (_code.Skip("("))
        {
            _code.Expect(")");
        }

        _code.Expect("{");
        var state = new RoleState();
        while (!_code.Skip("}"))
        {
            var name = _code.Word();
            _code.Expect("=");
            state = name switch
            {
                nameof(RoleState.Checked) => state with { Checked = Flag() },
                nameof(RoleState.Selected) => state with { Selected = Flag() },
                nameof(RoleState.Disabled) => state with { Disabled = Flag() },
                nameof(RoleState.Expanded) => state with { Expanded = Flag() },
                nameof(RoleState.Pressed) => state with { Pressed = Flag() },
                nameof(RoleState.Level) => state with { Level = _code.Number() },
                _ => throw new SelectorSyntaxException($"A role has no state {name}."),
            };
            _code.Skip(",");
        }

        return state;
    }

    private bool Flag() =>
        _code.Skip("true") || (_code.Skip("false") ? false : throw _code.Unexpected("true or false"));

    // Such as: await Expect(users["ann"].Find(
    [GeneratedRegex("""\A\s*(?:await\s+)?(?:Expect\()?(?:\w+(?:\["[^"]*"\])?\s*)?\.?(?<!\w)(?=Find(?:All)?\s*\()""")]
    private static partial Regex ChainStart();
}
