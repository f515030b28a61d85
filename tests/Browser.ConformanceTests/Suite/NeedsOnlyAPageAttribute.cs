namespace ConformanceTests.Suite;

/// <summary>
/// Lets a class's tests pass their sessions on, blank again. On most back ends a session takes longer to start than a
/// test to run.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class NeedsOnlyAPageAttribute : Attribute;
