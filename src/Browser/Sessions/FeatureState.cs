using System.Collections.Concurrent;

namespace Fluent.Browser.Sessions;

/// <summary>Holds one object for each feature that has state, so that the session need know none of them.</summary>
internal sealed class FeatureState
{
    private readonly ConcurrentDictionary<Type, object> _byType = new();

    /// <summary>Gives the feature's object, which is made when it is first asked for.</summary>
    public T Of<T>(Func<T> create)
        where T : class => (T)_byType.GetOrAdd(typeof(T), static (_, create) => create(), create);
}
