namespace Fluent.Browser.Expect;

/// <summary>
/// A matcher of your own, which gets the same waiting, negation and messages as the built-in ones. Give it to
/// <c>ToMatchAsync</c>.
/// </summary>
/// <typeparam name="TSubject">
/// <see cref="IElement"/>, <see cref="IElementListChain"/> or <see cref="IBrowser"/>.
/// </typeparam>
/// <param name="name">The name of its command, for hooks and traces, such as <c>ToHaveRows</c>.</param>
/// <param name="description">Completes "Expected … to ", such as <c>have 3 rows</c>.</param>
/// <param name="check">
/// Takes one look. Commands on the element or list that it gets do not wait, and one that finds nothing is nothing to
/// judge.
/// </param>
public sealed class CustomMatcher<TSubject>(string name, string description, Func<TSubject, Task<MatchResult>> check)
{
    private readonly string _description = description ?? throw new ArgumentNullException(nameof(description));
    private readonly Func<TSubject, Task<MatchResult>> _check = check ?? throw new ArgumentNullException(nameof(check));

    internal string Name { get; } = CommandName.Of(name);

    /// <param name="exists">Asked before each look, since <c>Not</c> must not pass on a missing element.</param>
    internal Matcher For(TSubject subject, Func<CancellationToken, Task<bool>>? exists = null) =>
        new(
            _description,
            Samplers.Poll(async token =>
            {
                if (exists is not null && !await exists(token).ConfigureAwait(false))
                {
                    return Sample.Missing;
                }

                var result = await _check(subject).ConfigureAwait(false);
                return new Sample(result.Holds, result.Seen) { Explain = _ => Task.FromResult(result.Details) };
            }),
            _description
        );
}

/// <summary>What one look of a custom matcher found.</summary>
/// <param name="Holds">Whether it is as expected.</param>
/// <param name="Seen">What there was, in words for a failure's message.</param>
public readonly record struct MatchResult(bool Holds, string Seen)
{
    /// <summary>Lines to add to a failure's message. Unlike <see cref="Seen"/>, they are never shortened.</summary>
    public string? Details { get; init; }
}
