using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>The ways of finding elements that a session's user has registered.</summary>
internal sealed class SelectorStrategies(string testIdAttribute)
{
    private readonly ConcurrentDictionary<string, string> _functions = new(StringComparer.OrdinalIgnoreCase);

    public string TestIdAttribute => testIdAttribute;

    public IDisposable Add(string name, string function)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(function);
        return _functions.TryAdd(name, function.TrimEnd().TrimEnd(';'))
            ? Nito.Disposables.Disposable.Create(() => _functions.TryRemove(name, out _))
            : throw new ArgumentException($"The selector strategy \"{name}\" exists.", nameof(name));
    }

    /// <summary>Gives each custom link its strategy's function, and each test id its attribute.</summary>
    public ImmutableArray<Link> FillIn(ImmutableArray<Link> links) =>
        links.Any(static link =>
            link
                is Link.Having
                    or SelectorLink { Kind: SelectorKind.Custom or SelectorKind.TestId or SelectorKind.AnyOf }
        )
            ? [.. links.Select(FillIn)]
            : links;

    public SelectorLink FillIn(SelectorLink link) =>
        link.Kind switch
        {
            SelectorKind.Custom => link with { Strategy = FunctionOf(link.Name!) },
            SelectorKind.TestId => link with { Attribute = testIdAttribute },
            SelectorKind.AnyOf => link with { Choices = [.. link.Choices.Select(FillIn)] },
            _ => link,
        };

    private Link FillIn(Link link) =>
        link switch
        {
            SelectorLink selector => FillIn(selector),
            Link.Having having => having with { Inner = FillIn(having.Inner) },
            _ => link,
        };

    private string FunctionOf(string name) =>
        _functions.GetValueOrDefault(name)
        ?? throw new SelectorSyntaxException(
            $"There is no selector strategy \"{name}\". "
                + $"Add it with AddSelectorStrategy.{Spelling.Suggest(name, _functions.Keys)}"
        );
}
