using System.Collections.Immutable;
using System.Diagnostics;

namespace Fluent.Browser.Multiremote;

/// <summary>Makes groups from what users give.</summary>
internal static class Group
{
    public static Group<T> Of<T>(IEnumerable<KeyValuePair<string, T>> members, string parameterName)
    {
        var all = members.ToImmutableArray();
        var problem =
            all.IsEmpty ? "A group needs at least one member."
            : all.Any(member => string.IsNullOrWhiteSpace(member.Key)) ? "A member's name is empty."
            : all.CountBy(member => member.Key).FirstOrDefault(count => count.Value > 1).Key is { } repeated
                ? $"The name \"{repeated}\" is given twice."
            : null;
        return problem is null
            ? new Group<T>([.. all.Select(member => member.Key)], [.. all.Select(member => member.Value)])
            : throw new ArgumentException(problem, parameterName);
    }
}

/// <summary>Named members in a fixed order, and the fan-out that every group command uses.</summary>
[StackTraceHidden]
internal sealed class Group<T>(ImmutableArray<string> names, ImmutableArray<T> members)
{
    public ImmutableArray<string> Names => names;

    public ImmutableArray<T> Values => members;

    public T this[string name] =>
        names.IndexOf(name) is >= 0 and var position
            ? members[position]
            : throw new KeyNotFoundException(
                $"There is no member \"{name}\". The members are {string.Join(", ", names)}."
            );

    public Group<TNext> Select<TNext>(Func<string, T, TNext> convert) => new(names, [.. names.Zip(members, convert)]);

    /// <summary>Those that are among <paramref name="chosen"/>, or those that are not, in this group's order.</summary>
    public Group<T> Choose(IEnumerable<string> chosen, bool keep)
    {
        var known = chosen.Distinct().ToDictionary(name => name, name => this[name]);
        return Group.Of(
            names.Where(name => known.ContainsKey(name) == keep).Select(name => KeyValuePair.Create(name, this[name])),
            nameof(names)
        );
    }

    public Task RunAsync(Func<string, T, Task> work) =>
        RunAsync<object?>(
            async (name, member) =>
            {
                await work(name, member).ConfigureAwait(false);
                return null;
            }
        );

    /// <summary>Runs all members at once, and lets every one finish.</summary>
    /// <exception cref="MultiRemoteException">Some failed.</exception>
    /// <exception cref="OperationCanceledException">All that failed were cancelled.</exception>
    public async Task<MultiResult<TResult>> RunAsync<TResult>(Func<string, T, Task<TResult>> work)
    {
        CallSite.NoteFanOut();

        // On the thread pool, so that a member which blocks before its first await holds up no other.
        var tasks = Select((name, member) => Task.Run(() => work(name, member)));
        var results = new OrderedDictionary<string, TResult>();
        var failures = new OrderedDictionary<string, Exception>();
        foreach (var (name, task) in names.Zip(tasks.Values))
        {
            try
            {
                results[name] = await task.ConfigureAwait(false);
            }
            catch (Exception error)
            {
                failures[name] = error;
            }
        }

        if (failures.Count > 0 && failures.Values.All(error => error is OperationCanceledException))
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failures.GetAt(0).Value);
        }

        return failures.Count == 0
            ? new MultiResult<TResult>(results)
            : throw new MultiRemoteException(
                new(failures),
                new(new(results.Select(result => KeyValuePair.Create(result.Key, (object?)result.Value))))
            );
    }
}
