namespace Fluent.Browser.MSTest;

/// <summary>MSTest's terms in ours.</summary>
internal sealed class MSTestFramework : FrameworkTerms
{
    public static TestRun RunOf(Type testClass) => RunHost.RunOf(testClass.Assembly, new MSTestFramework());

    public override void Warn(string message) => Attempt.Current?.Warn(message);

    /// <summary>The message starts with "Assert.Inconclusive" and a full stop.</summary>
    protected override string? SkipReasonOf(Exception error) =>
        error is AssertInconclusiveException
            ? (
                error.Message.StartsWith("Assert.Inconclusive", StringComparison.Ordinal)
                && error.Message.Split(". ", 2) is [_, var reason]
                    ? reason
                    : error.Message
            )
            : null;

    protected override Exception Translate(SkipTestException skip) => new AssertInconclusiveException(skip.Message);
}
