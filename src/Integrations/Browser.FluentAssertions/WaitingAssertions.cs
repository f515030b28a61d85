using System.Globalization;
using global::FluentAssertions.Execution;

namespace Fluent.Browser.FluentAssertions;

/// <summary>Runs matchers, and reports their failures to the current <see cref="AssertionScope"/>.</summary>
/// <typeparam name="TSelf">The kind of assertions.</typeparam>
/// <typeparam name="TExpectation">The expectation whose matchers they are.</typeparam>
public abstract class WaitingAssertions<TSelf, TExpectation>
    where TSelf : WaitingAssertions<TSelf, TExpectation>
    where TExpectation : Expectation<TExpectation>
{
    private TExpectation _expectation;
    private CancellationToken _cancellationToken;

    private protected WaitingAssertions(TExpectation expectation) => _expectation = expectation;

    /// <summary>Waits this long, in place of the element's or the session's time-out.</summary>
    public TSelf Within(TimeSpan timeout) => With(_expectation.Within(timeout), _cancellationToken);

    /// <summary>Lets a token end the wait. It is given here, because a reason's arguments come last.</summary>
    public TSelf WithCancellation(CancellationToken cancellationToken) => With(_expectation, cancellationToken);

    private protected async Task RunAsync(
        Func<TExpectation, CancellationToken, Task> matcher,
        string because,
        object[] becauseArgs
    )
    {
        try
        {
            var reason = becauseArgs is [_, ..]
                ? string.Format(CultureInfo.InvariantCulture, because, becauseArgs)
                : because;
            await matcher(_expectation.Because(reason ?? ""), _cancellationToken).ConfigureAwait(false);
        }
        catch (ExpectationException failure)
        {
            // As it is: the page's text may have braces in it.
            AssertionScope.Current.AddPreFormattedFailure(failure.Message);
        }
    }

    private TSelf With(TExpectation expectation, CancellationToken cancellationToken)
    {
        var copy = (TSelf)MemberwiseClone();
        copy._expectation = expectation;
        copy._cancellationToken = cancellationToken;
        return copy;
    }
}
