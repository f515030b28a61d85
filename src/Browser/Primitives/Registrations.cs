using System.Collections.Immutable;
using Nito.Disposables;

namespace Fluent.Browser.Primitives;

/// <summary>
/// A list that is read often and without a lock, and whose entries leave when their registration is disposed.
/// </summary>
internal sealed class Registrations<T>
{
    private ImmutableArray<Entry> _entries = [];

    /// <summary>A snapshot, in the order of registration.</summary>
    public ImmutableArray<Entry> Entries => _entries;

    public IDisposable Add(T value)
    {
        var entry = new Entry(value);
        ImmutableInterlocked.Update(ref _entries, entries => entries.Add(entry));
        return Disposable.Create(() => Remove(entry));
    }

    /// <returns>Whether this call was the one that removed it.</returns>
    public bool Remove(Entry entry) => ImmutableInterlocked.Update(ref _entries, entries => entries.Remove(entry));

    public void RemoveAll(Func<T, bool> match) =>
        ImmutableInterlocked.Update(ref _entries, entries => entries.RemoveAll(entry => match(entry.Value)));

    /// <summary>Gives each registration an identity, since one value may be registered twice.</summary>
    internal sealed class Entry(T value)
    {
        public T Value => value;
    }
}
