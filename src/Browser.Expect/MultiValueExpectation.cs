using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>The matchers for any value of each member of a group. A failure shows what each member had.</summary>
public sealed class MultiValueExpectation<T>
{
    private readonly Group<ValueExpectation<T>> _members;

    internal MultiValueExpectation(Group<ValueExpectation<T>> members) => _members = members;

    /// <inheritdoc cref="Expectation{TSelf}.Not"/>
    public MultiValueExpectation<T> Not => new(_members.Select((_, member) => member.Not));

    /// <inheritdoc cref="Expectation{TSelf}.Within"/>
    public MultiValueExpectation<T> Within(TimeSpan timeout) =>
        new(_members.Select((_, member) => member.Within(timeout)));

    /// <inheritdoc cref="Expectation{TSelf}.Because"/>
    public MultiValueExpectation<T> Because(string reason) =>
        new(_members.Select((_, member) => member.Because(reason)));

    /// <inheritdoc cref="ValueExpectation{T}.ToEqualAsync"/>
    public Task ToEqualAsync(T expected, CancellationToken cancellationToken = default) =>
        RunAsync(member => member.ToEqualAsync(expected, cancellationToken));

    /// <inheritdoc cref="ValueExpectation{T}.ToSatisfyAsync"/>
    public Task ToSatisfyAsync(
        string description,
        Func<T, bool> condition,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(condition);
        return RunAsync(member => member.ToSatisfyAsync(description, condition, cancellationToken));
    }

    /// <summary>
    /// All members' values are the same as JSON, and none has changed for the quiet time. That starts once what was
    /// held or delayed has arrived.
    /// </summary>
    /// <returns>The first member's value, or the default after a soft failure.</returns>
    /// <exception cref="ArgumentException">An option is set that only elements have.</exception>
    public async Task<T> ToConvergeAsync(
        ConvergenceOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        if (options is not (null or { CompareHtml: false, Ignore: null, Unwrap: null }))
        {
            throw new ArgumentException(
                "A value has no markup or elements, so only QuietTime applies.",
                nameof(options)
            );
        }

        var views = _members.Select((_, member) => member.View);
        var convergence = new Convergence(views, _members.Values[0].Settings, options?.QuietTime);
        return await convergence.RunAsync(cancellationToken).ConfigureAwait(false) is { } agreed
            ? (T)agreed.Value!
            : default!;
    }

    private Task RunAsync(Func<ValueExpectation<T>, Task> matcher, [CallerMemberName] string method = "") =>
        GroupMatching.RunAsync(_members, method, (_, member) => matcher(member));
}
