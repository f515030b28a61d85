namespace Fluent.Browser.Testing;

/// <summary>How many tests ended each way. Flaky ones are among those that pass.</summary>
internal sealed record Tally(int Passing, int Failing, int Pending, int Flaky)
{
    public int Total => Passing + Failing + Pending;

    public static Tally Of(IEnumerable<TestReport> tests)
    {
        var all = tests.ToList();
        return new(
            Count(TestState.Passed),
            Count(TestState.Failed),
            Count(TestState.Pending),
            all.Count(test => test.IsFlaky)
        );

        int Count(TestState state) => all.Count(test => test.State == state);
    }

    public override string ToString() =>
        $"{Passing} passing{(Flaky > 0 ? $" ({Flaky} flaky)" : "")}, {Failing} failing, {Pending} pending";
}
