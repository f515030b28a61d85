using System.Diagnostics;
using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>Bridges between the typed tasks of methods and the untyped task of the pipeline.</summary>
[StackTraceHidden]
internal static class Tasks
{
    /// <summary>
    /// For a method that returns <paramref name="returnType"/>: awaits what it returned, if that can be awaited, and
    /// gives the result.
    /// </summary>
    public static Func<object?, Task<object?>> Awaiter(Type returnType)
    {
        if (
            returnType.IsGenericType
            && returnType.GetGenericTypeDefinition() is var definition
            && (definition == typeof(Task<>) || definition == typeof(ValueTask<>))
        )
        {
            return Specialize<Func<object?, Task<object?>>>(nameof(AwaitResultAsync), returnType);
        }

        return returnType == typeof(Task) || returnType == typeof(ValueTask) ? AwaitAsync : Task.FromResult;
    }

    /// <summary>
    /// For a method that must return <paramref name="returnType"/>: makes that from a command's name and task. Null if
    /// it is no <see cref="Task"/>.
    /// </summary>
    public static Func<string, Task<object?>, Task>? Caster(Type returnType) =>
        returnType == typeof(Task) ? static (_, task) => task
        : returnType.BaseType == typeof(Task) && returnType.IsGenericType
            ? Specialize<Func<string, Task<object?>, Task>>(nameof(CastAsync), returnType)
        : null;

    public static async Task<T> CastAsync<T>(string command, Task<object?> task) =>
        Values.ResultAs<T>(command, await task.ConfigureAwait(false));

    private static TDelegate Specialize<TDelegate>(string method, Type taskType)
        where TDelegate : Delegate =>
        typeof(Tasks)
            .GetMethod(method, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
            .MakeGenericMethod(taskType.GenericTypeArguments)
            .CreateDelegate<TDelegate>();

    private static async Task<object?> AwaitAsync(object? task)
    {
        await (task is ValueTask value ? value.AsTask() : (Task)task!).ConfigureAwait(false);
        return null;
    }

    private static async Task<object?> AwaitResultAsync<T>(object? task) =>
        await (task is ValueTask<T> value ? value.AsTask() : (Task<T>)task!).ConfigureAwait(false);
}
