using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Fluent.Browser.Testing;

/// <summary>Holding a failure while clean-up runs.</summary>
[StackTraceHidden]
internal static class Failures
{
    public static async Task<Exception?> CatchAsync(Func<Task> work)
    {
        try
        {
            await work().ConfigureAwait(false);
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    public static void ThrowIfAny(Exception? error)
    {
        if (error is not null)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }
}
