using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>The ways of finding elements that a session's user has registered.</summary>
internal sealed class SelectorStrategies
{
    private readonly ConcurrentDictionary<string, string> _functions = new(StringComparer.OrdinalIgnoreCase);

    public IDisposable Add(string name, string function)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(function);
        return _functions.TryAdd(name, function.TrimEnd().TrimEnd(';'))
            ? Nito.Disposables.Disposable.Create(() => _functions.TryRemove(name, out _))
            : throw new ArgumentException($"The selector strategy \"{name}\" exists.", nameof(name));
    }

    /// <summary>Gives each custom link its strategy's function.</summary>
    public ImmutableArray<Link> FillIn(ImmutableArray<Link> links) =>
        links.Any(static link => link is SelectorLink { Kind: SelectorKind.Custom })
            ? [.. links.Select(FillIn)]
            : links;

    private Link FillIn(Link link) =>
        link is SelectorLink { Kind: SelectorKind.Custom } custom
            ? custom with
            {
                Strategy = FunctionOf(custom.Name!),
            }
            : link;

    private string FunctionOf(string name) =>
        _functions.GetValueOrDefault(name)
        ?? throw new SelectorSyntaxException(
            $"There is no selector strategy \"{name}\". "
                + $"Add it with AddSelectorStrategy.{Spelling.Suggest(name, _functions.Keys)}"
        );
}
