using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>What every expectation can be told before its matcher. Immutable: each of these gives a new one.</summary>
/// <typeparam name="TSelf">The kind of expectation.</typeparam>
public abstract class Expectation<TSelf>
    where TSelf : Expectation<TSelf>
{
    private protected Expectation(Subject subject) => Subject = subject;

    /// <summary>Expects the opposite. It does not excuse a missing element, except on existence and display.</summary>
    public TSelf Not => With(Settings with { IsNegated = !Settings.IsNegated });

    internal Subject Subject { get; }

    internal ExpectationSettings Settings { get; private set; } = new();

    /// <summary>Waits this long, in place of the element's or the session's time-out.</summary>
    public TSelf Within(TimeSpan timeout) => With(Settings with { Timeout = Deadline.Checked(timeout) });

    /// <summary>Adds your own reason to the message of a failure.</summary>
    public TSelf Because(string reason) =>
        With(Settings with { Reason = reason ?? throw new ArgumentNullException(nameof(reason)) });

    private protected Task RunAsync(
        Matcher matcher,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = ""
    ) =>
        MatcherCall.RunAsync(Subject, method, () =>
            MatcherRunner.RunAsync(Subject, Settings, matcher, CommandName.Of(method), cancellationToken)
        );

    private TSelf With(ExpectationSettings settings)
    {
        var copy = (TSelf)MemberwiseClone();
        copy.Settings = settings;
        return copy;
    }
}
