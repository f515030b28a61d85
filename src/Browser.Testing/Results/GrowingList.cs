using System.Collections.Immutable;

namespace Fluent.Browser.Testing;

/// <summary>A list that tests add to while reporters read it.</summary>
internal sealed class GrowingList<T>
{
    private ImmutableList<T> _items = [];

    public IReadOnlyList<T> Snapshot => _items;

    public T Add(T item)
    {
        ImmutableInterlocked.Update(ref _items, static (items, item) => items.Add(item), item);
        return item;
    }
}
