namespace Fluent.Browser.FluentAssertions;

/// <summary>
/// Has the source generator add <c>HaveTextAsync</c> and <c>NotHaveTextAsync</c> for <c>ToHaveTextAsync</c>, and so on
/// for each matcher.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class AssertionsOfAttribute(Type expectation) : Attribute
{
    public Type Expectation => expectation;
}
