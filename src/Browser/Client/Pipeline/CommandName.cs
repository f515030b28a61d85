namespace Fluent.Browser.Client;

/// <summary>What a command is called on. Each has its own names.</summary>
internal enum CommandOwner
{
    Browser,
    Element,
    List,
}

/// <summary>The rules for command names.</summary>
internal static class CommandName
{
    private const string Suffix = "Async";

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>The name without a trailing <c>Async</c>.</summary>
    public static string Of(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return name.Length > Suffix.Length && name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase)
            ? name[..^Suffix.Length]
            : name;
    }

    public static string Describe(this CommandOwner owner) =>
        owner switch
        {
            CommandOwner.Browser => "browser",
            CommandOwner.Element => "element",
            _ => "list",
        };
}
