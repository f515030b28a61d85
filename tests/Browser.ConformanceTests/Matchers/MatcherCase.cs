using Fluent.Browser.Expect;

namespace ConformanceTests.Matchers;

/// <summary>A page on which a matcher does not hold, and a statement after which it does.</summary>
/// <param name="Run">Calls the matcher with the given mood.</param>
internal sealed record MatcherCase(string Html, string Change, Func<IBrowser, Mood, Task> Run);

/// <summary>Whether an expectation is negated, and how long it waits.</summary>
internal sealed record Mood(bool IsNegated, TimeSpan Timeout)
{
    public T Of<T>(T expectation)
        where T : Expectation<T> => (IsNegated ? expectation.Not : expectation).Within(Timeout);
}
