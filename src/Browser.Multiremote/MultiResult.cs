using System.Collections.ObjectModel;

namespace Fluent.Browser.Multiremote;

/// <summary>Each member's result by name, in the order in which the members were given.</summary>
public sealed class MultiResult<T> : ReadOnlyDictionary<string, T>
{
    internal MultiResult(OrderedDictionary<string, T> results)
        : base(results) { }

    /// <summary>The result of one member.</summary>
    /// <exception cref="KeyNotFoundException">
    /// There is no such member. The message lists those that there are.
    /// </exception>
    public new T this[string name] =>
        TryGetValue(name, out var result)
            ? result
            : throw new KeyNotFoundException(
                $"There is no result for \"{name}\". The members are {string.Join(", ", Keys)}."
            );

    /// <summary>Shows each member's result.</summary>
    public override string ToString() => string.Join(", ", this.Select(result => $"{result.Key}: {result.Value}"));
}
