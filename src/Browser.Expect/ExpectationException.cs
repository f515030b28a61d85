namespace Fluent.Browser.Expect;

/// <summary>A matcher did not hold in time. The message says what was expected, and what was seen.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class ExpectationException(string message, Exception? innerException = null)
    : BrowserException(message, innerException)
{
    /// <summary>The frames from the caller's line on, without this library's.</summary>
    public override string? StackTrace =>
        base.StackTrace is { } trace
            ? string.Join(
                '\n',
                trace
                    .Split('\n')
                    .SkipWhile(line =>
                        line.Contains(" Fluent.Browser.", StringComparison.Ordinal)
                        || line.StartsWith("---", StringComparison.Ordinal)
                    )
            )
            : null;
}
