namespace Fluent.Browser.Mobile;

/// <summary>What one XPath cost, and what to write instead.</summary>
public sealed record SelectorFinding
{
    internal SelectorFinding() { }

    /// <summary>The XPath, with secrets masked.</summary>
    public string XPath { get; internal init; } = "";

    /// <summary>How often it was sent. A wait sends it many times.</summary>
    public int Lookups { get; internal init; }

    /// <summary>What all those look-ups took.</summary>
    public TimeSpan TotalTime { get; internal init; }

    /// <summary>A native selector that gave the same elements on the live session, or null.</summary>
    public string? Selector { get; internal init; }

    /// <summary>What one look-up with <see cref="Selector"/> took, or null.</summary>
    public TimeSpan? SelectorTime { get; internal init; }

    /// <summary>The C# to write instead, such as <c>Find("~Login")</c>, or null.</summary>
    public string? Replacement { get; internal init; }

    /// <summary>Why there is no selector, or what to know before using it.</summary>
    public string? Note { get; internal init; }

    /// <summary>The tests that used it, where they are known.</summary>
    public IReadOnlyList<string> Tests { get; internal init; } = [];

    /// <summary>The file and line of each command that used it, where there are debug symbols.</summary>
    public IReadOnlyList<string> CallSites { get; internal init; } = [];
}
