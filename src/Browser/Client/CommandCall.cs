using System.Globalization;

namespace Fluent.Browser;

/// <summary>
/// One call of a command. An overwrite passes on a changed one with <c>call with { Arguments = […] }</c>.
/// </summary>
public sealed record CommandCall
{
    private static readonly AsyncLocal<CommandCall?> Running = new();

    internal CommandCall(string name, CommandTarget target, CommandCall? parent)
    {
        Name = name;
        Target = target;
        Parent = parent;
    }

    /// <summary>The command's name, such as <c>Click</c>.</summary>
    public string Name { get; }

    /// <summary>The session that it runs in.</summary>
    public IBrowser Browser => Target.Client.Browser;

    /// <summary>The element that it was called on, or null.</summary>
    public IElement? Element => (Target as ElementTarget)?.Chain;

    /// <summary>The list that it was called on, or null.</summary>
    public IElementListChain? Elements => (Target as ListTarget)?.Chain;

    /// <summary>
    /// The command that called this one, such as a custom command or a page object's method, or null.
    /// </summary>
    public CommandCall? Parent { get; }

    /// <summary>The arguments, without the token.</summary>
    public IReadOnlyList<object?> Arguments { get; init; } = [];

    /// <summary>The caller's token.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// The command that the current async flow is inside. Setting it lasts until the async method that did so returns.
    /// </summary>
    internal static CommandCall? Current
    {
        get => Running.Value;
        set => Running.Value = value;
    }

    internal CommandTarget Target { get; }

    internal CommandTraits Traits { get; init; }

    /// <summary>Whether a wait or a matcher called it, whose time a pause before it would use up.</summary>
    internal bool IsInsideAWait =>
        Parent is { } parent
        && (parent.Name is ['W', 'a', 'i', 't', ..] or ['T', 'o', >= 'A' and <= 'Z', ..] || parent.IsInsideAWait);

    internal int Depth => Parent is null ? 0 : Parent.Depth + 1;

    /// <summary>Shows the call as code, with secrets masked: <c>Find("#name").SetValue("Ann")</c>.</summary>
    public override string ToString()
    {
        var shown = Arguments.Reverse().SkipWhile(argument => argument is null).Reverse().Select(Show);
        return Target.Session.Secrets.Mask(
            $"{(Target is BrowserTarget ? "" : $"{Target}.")}{Name}({string.Join(", ", shown)})"
        );
    }

    private static string? Show(object? argument) =>
        argument switch
        {
            null => "null",
            string text => Json.Quote(text),
            Delegate => "…",
            IEnumerable<object?> items => $"[{string.Join(", ", items.Select(Show))}]",
            _ => Convert.ToString(argument, CultureInfo.InvariantCulture),
        };
}
