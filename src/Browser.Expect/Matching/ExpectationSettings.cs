namespace Fluent.Browser.Expect;

/// <summary>What <c>Not</c> and <c>Within</c> have said.</summary>
internal sealed record ExpectationSettings(bool IsNegated = false, TimeSpan? Timeout = null)
{
    public ExpectationSettings Negated() => this with { IsNegated = !IsNegated };

    public ExpectationSettings Within(TimeSpan timeout) => this with { Timeout = Deadline.Checked(timeout) };
}
