using Xunit.v3;

namespace ConformanceTests.Suite;

/// <summary>
/// Marks the part of the suite that also runs against slow servers: a test for each way of talking to one. It must need
/// only its own session.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SmokeAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "Smoke")];
}
