using System.Collections.Concurrent;
using Nito.Disposables;

namespace Fluent.Browser.Primitives;

/// <summary>The matchers that one test has started and that have not ended, which shows a forgotten await.</summary>
internal sealed class RunningMatchers
{
    private static readonly AsyncLocal<RunningMatchers?> Ambient = new();

    private readonly ConcurrentDictionary<Func<string>, bool> _running = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Notes a matcher of the current async flow's test, if there is one, until it is disposed. Those that the calling
    /// async method starts, such as a group's members', are a part of it.
    /// </summary>
    public static IDisposable? Track(Func<string> describe)
    {
        if (Ambient.Value is not { } matchers)
        {
            return null;
        }

        Ambient.Value = null;
        matchers._running[describe] = true;
        return Disposable.Create(() => matchers._running.TryRemove(describe, out _));
    }

    /// <summary>Hears of the matchers that the calling async method starts from here on.</summary>
    public void Listen() => Ambient.Value = this;

    public IReadOnlyList<string> Describe() => [.. _running.Keys.Select(describe => describe()).Distinct().Order()];
}
