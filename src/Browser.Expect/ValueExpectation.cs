using System.Collections;
using System.Text.Json.Nodes;

namespace Fluent.Browser.Expect;

/// <summary>
/// The matchers for a value that is read again until they hold. It belongs to no session, so hooks see neither them nor
/// the reads.
/// </summary>
public sealed class ValueExpectation<T> : Expectation<ValueExpectation<T>>
{
    private readonly Func<Task<T>> _read;

    /// <param name="target">The member whose value it is, in a group.</param>
    internal ValueExpectation(Func<Task<T>> read, BrowserTarget? target = null)
        : base(new Subject("the value", target)) => _read = read;

    internal IView View => new ValueView<T>(Subject, _read);

    /// <summary>
    /// It equals a value. Sequences are equal when their items are, and sets, dictionaries and JSON in any order.
    /// </summary>
    public Task ToEqualAsync(T expected, CancellationToken cancellationToken = default) =>
        RunAsync(
            new($"equal {AnyValue.Show(expected)}", Poll(actual => AreEqual(expected, actual))),
            cancellationToken
        );

    /// <summary>It meets a condition of your own.</summary>
    /// <param name="description">What the condition asks for, such as <c>an odd amount</c>.</param>
    public Task ToSatisfyAsync(
        string description,
        Func<T, bool> condition,
        CancellationToken cancellationToken = default
    ) =>
        RunAsync(
            new($"satisfy: {description}", Poll(condition ?? throw new ArgumentNullException(nameof(condition)))),
            cancellationToken
        );

    private static bool AreEqual(object? expected, object? actual) =>
        (expected, actual) switch
        {
            (JsonNode or IDictionary, not null) => AnyValue.Judge(expected, actual).Holds == true,
            (IEnumerable first, IEnumerable second) when AnyValue.IsSet(first) => first
                .Cast<object?>()
                .ToHashSet()
                .SetEquals(second.Cast<object?>()),
            (IEnumerable first and not string, IEnumerable second and not string) => first
                .Cast<object?>()
                .SequenceEqual(second.Cast<object?>(), EqualityComparer<object?>.Create(AreEqual)),
            _ => Equals(expected, actual),
        };

    private Sampler Poll(Func<T, bool> holds) =>
        Samplers.Poll(async _ =>
        {
            var value = await _read().ConfigureAwait(false);
            return new Sample(holds(value), AnyValue.Show(value));
        });
}
