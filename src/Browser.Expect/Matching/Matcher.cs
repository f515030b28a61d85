namespace Fluent.Browser.Expect;

/// <summary>One assertion: what to read, and how to judge and show it.</summary>
/// <param name="Description">Completes "Expected … to ".</param>
/// <param name="Holds">Takes a value for each element found. Null means that there is nothing to judge, which <c>Not</c> does not excuse.</param>
/// <param name="Show">Puts those values into words.</param>
internal sealed record Matcher(string Description, Reading Reading, Func<JsonElement[], bool?> Holds, Func<JsonElement[], string> Show)
{
    /// <summary>What hooks see as the command's arguments.</summary>
    public IReadOnlyList<object?> Arguments { get; init; } = [];
}
