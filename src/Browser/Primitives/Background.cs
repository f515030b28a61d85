using System.Runtime.CompilerServices;

namespace Fluent.Browser.Primitives;

/// <summary>Work that outlives its caller.</summary>
internal static class Background
{
    /// <summary>
    /// Starts work on the thread pool, outside the caller's command, activity and other ambient state.
    /// </summary>
    public static Task Run(Func<Task> work)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(work);
        }
    }

    /// <inheritdoc cref="Run(Func{Task})"/>
    public static Task<T> Run<T>(Func<Task<T>> work)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(work);
        }
    }

    /// <summary>Awaits a task to its end, whether it succeeds, fails or is cancelled.</summary>
    public static ConfiguredTaskAwaitable IgnoringFailure(this Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    /// <summary>For a message whose failure only means that its target is gone.</summary>
    public static void IgnoreFailure(this Task task) =>
        task.ContinueWith(
            static failed => failed.Exception,
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default
        );
}
