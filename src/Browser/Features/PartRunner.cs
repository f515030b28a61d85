namespace Fluent.Browser.Features;

/// <summary>Runs a method of something that a command gave out, such as a clock, as a command that hooks see.</summary>
internal delegate Task PartRunner(
    string name,
    IReadOnlyList<object?> arguments,
    Func<CancellationToken, Task> body,
    CancellationToken cancellationToken
);
