namespace Fluent.Browser.Testing;

/// <summary>One command that a test called.</summary>
public sealed class CommandReport : ReportNode
{
    internal CommandReport(string name, string text, string? user, CommandReport? parent)
    {
        Name = name;
        Text = text;
        User = user;
        Parent = parent;
    }

    /// <summary>Its name, such as <c>Click</c>.</summary>
    public string Name { get; }

    /// <summary>The call as code, such as <c>Find("#pay").Click()</c>. A long one is cut short.</summary>
    public string Text { get; }

    /// <summary>The member of a group that it ran for, or null for the test's own browser.</summary>
    public string? User { get; }

    /// <summary>The command that called it, or null.</summary>
    public CommandReport? Parent { get; }

    /// <summary>What it returned, as short text, or null.</summary>
    public string? Result { get; internal set; }

    /// <summary>Why it failed, or null.</summary>
    public ErrorReport? Error { get; internal set; }

    /// <summary>Gives the call, after the user's name if it has one.</summary>
    public override string ToString() => User is null ? Text : $"{User}: {Text}";
}
